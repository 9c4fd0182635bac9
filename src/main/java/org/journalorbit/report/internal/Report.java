package org.journalorbit.report.internal;

import java.util.List;
import org.journalorbit.analysis.Status;

/** A command's outcome, in each form in which it can be given. */
public interface Report {
    Status status();

    List<String> warnings();

    String text();

    String json();

    /** Writes everything but {@code summary.json}. */
    void write(OutputFolder folder);
}
