package org.journalorbit.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files that travel in the jar. */
final class Bundle {
    private Bundle() {}

    static byte[] bytes(String name) {
        try (InputStream in =
                Objects.requireNonNull(Bundle.class.getResourceAsStream("/org/journalorbit/data/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    static String version() {
        return text("version.txt").strip();
    }
}
