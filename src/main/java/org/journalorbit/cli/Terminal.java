package org.journalorbit.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.journalorbit.analysis.internal.Keys;

/**
 * Results go to {@code out}; progress, warnings and errors to {@code err}.
 *
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(PrintStream out, PrintStream err, boolean interactive) {
    static Terminal ofSystem() {
        // Java 17 cannot ask whether standard error alone is a terminal, so the launcher tells it.
        String told = System.getProperty("journalorbit.terminal");
        return new Terminal(
                stream(FileDescriptor.out, "sun.stdout.encoding"),
                stream(FileDescriptor.err, "sun.stderr.encoding"),
                told != null ? told.equals("true") : System.getProperty("sun.stderr.encoding") != null);
    }

    /** UTF-8, except on a Windows console, which has a code page of its own. */
    private static PrintStream stream(FileDescriptor descriptor, String encodingProperty) {
        String console = File.separatorChar == '\\' ? System.getProperty(encodingProperty) : null;
        return new PrintStream(
                new FileOutputStream(descriptor),
                true,
                console != null && Charset.isSupported(console) ? Charset.forName(console) : StandardCharsets.UTF_8);
    }

    void print(String text) {
        out.print(text);
        out.flush();
    }

    void note(String text) {
        err.print(text + "\n");
        err.flush();
    }

    void warn(String warning) {
        note("warning: " + Keys.printable(warning));
    }

    void error(String message) {
        note("error: " + message);
    }
}
