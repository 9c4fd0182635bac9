package org.journalorbit.report.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;

/** Results could not be written. The message names the place, the cause and the remedy. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutputException(String message) {
        super(message, null, false, false);
    }

    public static OutputException of(Path place, IOException cause) {
        String reason = cause instanceof FileSystemException system
                ? String.valueOf(system.getReason())
                : String.valueOf(cause.getMessage());
        String why = cause instanceof AccessDeniedException
                ? "no permission; choose another folder"
                : cause instanceof FileAlreadyExistsException
                        ? "a file stands where a folder is needed; choose another name"
                        : reason.toLowerCase(Locale.ROOT).matches(".*(space|quota).*")
                                ? "the disk is full; free some space"
                                : (reason.equals("null") ? "it cannot be made there" : reason)
                                        + "; choose another folder";
        return new OutputException("cannot write to " + place + ": " + why + ". Earlier results are as they were.");
    }
}
