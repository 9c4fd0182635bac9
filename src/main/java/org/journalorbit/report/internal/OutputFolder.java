package org.journalorbit.report.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers files out of sight, and moves them into the folder only when all of them are whole. */
public final class OutputFolder implements AutoCloseable {
    private static final int LONGEST_STEM_BYTES = 120;

    private final Path folder;
    private final Path staging;
    private final boolean madeFolder;
    private final List<Path> inputs;
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> stems = new HashMap<>();
    private final List<String> outdated = new ArrayList<>();

    /** Fails at once if the folder cannot be written. No file among {@code inputs} is ever replaced. */
    public OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
        madeFolder = !Files.exists(folder);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            staging = Files.createDirectory(folder.resolve(".unfinished-" + Long.toHexString(System.nanoTime())));
        } catch (IOException e) {
            throw OutputException.of(folder, e);
        }
    }

    /** A user's name as the start of a file's name: safe on every system, and unlike that of any other name. */
    String stem(String name) {
        return stems.computeIfAbsent(name, key -> {
            String safe = name.replaceAll("[\\p{C}/\\\\:*?\"<>|]", "_").replaceAll("^[.\\s-]|[.\\s]$", "_");
            safe = isEncodable(safe) ? safe : safe.replaceAll("\\P{ASCII}", "_");
            while (safe.getBytes(StandardCharsets.UTF_8).length > LONGEST_STEM_BYTES) {
                safe = safe.substring(0, safe.offsetByCodePoints(safe.length(), -1));
            }
            String base =
                    safe.isEmpty() || safe.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + safe : safe;
            String stem = base;
            for (int copy = 2; stems.values().stream().anyMatch(stem::equalsIgnoreCase); copy++) {
                stem = base + "_" + copy;
            }
            return stem;
        });
    }

    private boolean isEncodable(String name) {
        try {
            return folder.resolve(name).getNameCount() > 0;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] bytes) {
        try {
            Files.write(staging.resolve(name), bytes);
            names.add(name);
        } catch (IOException e) {
            throw OutputException.of(folder, e);
        }
    }

    /** Has an earlier run's file removed, unless this run writes it again. */
    void outdate(String name) {
        outdated.add(name);
    }

    public void commit() {
        try {
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.isDirectory(target) || isInput(target)) {
                    throw new OutputException("cannot write " + target + ": it is "
                            + (isInput(target) ? "one of the case's own files" : "a folder")
                            + "; choose another folder for --out");
                }
            }
            for (String name : names) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            for (String name : outdated) {
                if (!names.contains(name) && !isInput(folder.resolve(name))) {
                    Files.deleteIfExists(folder.resolve(name));
                }
            }
        } catch (IOException e) {
            throw OutputException.of(folder, e);
        }
    }

    private boolean isInput(Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                return true;
            }
        }
        return false;
    }

    /** Removes what was not committed, and the folder itself if it was made for nothing. */
    @Override
    public void close() {
        File[] left = staging.toFile().listFiles();
        for (File file : left != null ? left : new File[0]) {
            file.delete();
        }
        staging.toFile().delete();
        if (madeFolder) {
            folder.toFile().delete();
        }
    }
}
