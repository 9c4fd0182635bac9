package org.journalorbit.input.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file's text in whatever encoding it was saved, with plain line ends.
 *
 * @param guessed whether some bytes were no UTF-8 and were taken as Windows-1252
 */
record TextFile(String text, boolean guessed) {
    /** Reads at most {@code mostBytes}, and says why if it cannot. */
    static byte[] bytes(Path path, long mostBytes) {
        Place place = Place.of(path.toString());
        try {
            if (Files.isDirectory(path)) {
                throw place.fault("this is a folder; name a file in it");
            }
            boolean regular = Files.isRegularFile(path);
            if (!regular || Files.size(path) <= mostBytes) {
                try (InputStream in = Files.newInputStream(path)) {
                    byte[] bytes = regular ? Files.readAllBytes(path) : in.readNBytes((int) mostBytes + 1);
                    if (bytes.length <= mostBytes) {
                        return bytes;
                    }
                }
            }
            throw place.fault("the file is larger than the limit of " + (mostBytes >> 20)
                    + " MB; check that it is the right one");
        } catch (NoSuchFileException e) {
            throw place.fault("no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw place.fault("no permission to read the file");
        } catch (IOException e) {
            throw place.fault("the file cannot be read: " + e.getMessage());
        }
    }

    static TextFile decode(byte[] bytes, String name) {
        Charset wide = wideCharset(bytes);
        String text = new String(bytes, wide != null ? wide : StandardCharsets.UTF_8);
        boolean guessed = wide == null && text.indexOf('\uFFFD') >= 0;
        text = guessed ? withWindowsBytes(bytes) : text;
        if (text.indexOf('\0') >= 0) {
            throw Place.of(name).fault("this is not a text file; save it as UTF-8 text, or a table as CSV or .xlsx");
        }
        // Byte-order marks, also where files were joined, and DOS's end-of-file mark.
        text = text.replace("\uFEFF", "").replace("\u001A", "");
        return new TextFile(text.replace("\r\n", "\n").replace('\r', '\n'), guessed);
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        if (bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean big = (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
                || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0);
        return big ? StandardCharsets.UTF_16BE : null;
    }

    /** UTF-8 wherever it is valid, so a file edited on two systems still reads. */
    private static String withWindowsBytes(byte[] bytes) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return out.flip().toString();
    }
}
