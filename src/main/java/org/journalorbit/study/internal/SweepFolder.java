package org.journalorbit.study.internal;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.journalorbit.numeric.internal.Require;
import org.jspecify.annotations.Nullable;

/** A sweep's folder: runs or resumes the sweep in it, or fills it from shards. Refusals say what is in the way. */
public record SweepFolder(Path folder) {
    public static final String TABLE = "sweep.csv";

    public static final String CASE = "sweep.toml";
    public static final String NOTES = "sweep-notes.txt";
    public static final String WORST = "worst.toml";

    /** The index of a shard's finished points is held in memory, 12 bytes each. */
    private static final long MOST_POINTS = 10_000_000;

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Solves the points that are not done yet, and writes the table.
     *
     * @param onProgress is told the points done and the points in all
     */
    public void run(Study study, Manifest manifest, int threads, BiConsumer<Long, Long> onProgress) throws IOException {
        Require.that(
                manifest.ownPoints() <= MOST_POINTS,
                "one run takes " + MOST_POINTS + " points at most; split the sweep with --shard");
        if (claim(manifest)) {
            return;
        }
        try (PointLog log = new PointLog(folder, manifest)) {
            AtomicLong next = new AtomicLong();
            onProgress.accept(log.done(), manifest.ownPoints());
            Workers.map(Collections.nCopies(threads, log), threads, shared -> {
                try {
                    for (long own = next.getAndIncrement(); own < manifest.ownPoints(); own = next.getAndIncrement()) {
                        if (!shared.has((int) own)) {
                            shared.add((int) own, study.rows(manifest.point(own)));
                            onProgress.accept(shared.done(), manifest.ownPoints());
                        }
                    }
                    return shared;
                } catch (IOException e) {
                    next.set(manifest.ownPoints());
                    throw new UncheckedIOException(e);
                }
            });
            writeWhole(TABLE, out -> {
                out.write((study.header() + "\n").getBytes(StandardCharsets.UTF_8));
                log.copyTo(out);
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        Files.deleteIfExists(folder.resolve(PointLog.FILE));
    }

    /** Makes the folder this sweep's, unless it is another's. Returns whether the sweep is finished already. */
    private boolean claim(Manifest manifest) throws IOException {
        Optional<Manifest> found = Manifest.read(folder);
        boolean finished = Files.exists(folder.resolve(TABLE));
        String remedy = "; give --out a new folder, or remove this one";
        for (String name : List.of(TABLE, CASE, NOTES, WORST)) {
            Require.that(
                    found.isPresent() || !Files.exists(folder.resolve(name)),
                    folder + " holds a " + name
                            + " that no sweep wrote, and a sweep would replace it; give --out another folder");
        }
        if (found.isPresent()) {
            Require.that(
                    found.get().fingerprint().equals(manifest.fingerprint()),
                    folder + " holds the results of a different case, table, sweep or version" + remedy);
            Require.that(
                    found.get().equals(manifest),
                    folder + " holds shard " + found.get().shard() + "/"
                            + found.get().shards() + " of this sweep" + remedy);
        } else {
            Files.createDirectories(folder);
            writeWhole(Manifest.FILE, out -> out.write(manifest.text().getBytes(StandardCharsets.UTF_8)));
        }
        return finished;
    }

    private void writeWhole(String name, Content content) throws IOException {
        Path unfinished = folder.resolve("." + name + ".unfinished");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(unfinished), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(unfinished, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** The shards' folders in order. Refuses, naming each, any that is foreign, unfinished, doubled or missing. */
    public static List<Path> completeSet(List<Path> folders) throws IOException {
        Map<Path, Manifest> manifests = new LinkedHashMap<>();
        List<String> faults = new ArrayList<>();
        for (Path each : folders) {
            Manifest.read(each)
                    .ifPresentOrElse(
                            found -> manifests.put(each, found),
                            () -> faults.add(each + " is no sweep's folder: it has no " + Manifest.FILE));
        }
        Function<Manifest, String> sweepOf = manifest -> manifest.fingerprint() + "/" + manifest.shards();
        List<String> sweeps = manifests.values().stream().map(sweepOf).toList();
        Optional<Manifest> usual = manifests.values().stream()
                .max(Comparator.comparingInt(manifest -> Collections.frequency(sweeps, sweepOf.apply(manifest))));
        TreeMap<Integer, Path> shards = new TreeMap<>();
        manifests.forEach((each, manifest) -> {
            String name = each + " (shard " + manifest.shard() + "/" + manifest.shards() + ")";
            if (!sweepOf.apply(manifest).equals(sweepOf.apply(usual.orElseThrow()))) {
                faults.add(name + " is foreign: it belongs to a different case, sweep or split; leave it out");
            } else if (shards.putIfAbsent(manifest.shard(), each) != null) {
                faults.add(name + " is the same shard as " + shards.get(manifest.shard()) + "; leave one out");
            } else if (!Files.exists(each.resolve(TABLE))) {
                faults.add(name + " is unfinished; run its command again to resume it");
            }
        });
        int count = usual.map(Manifest::shards).orElse(0);
        IntStream.rangeClosed(1, count)
                .filter(shard -> !shards.containsKey(shard))
                .limit(20)
                .forEach(shard ->
                        faults.add("shard " + shard + "/" + count + " is missing; run it, and name its folder too"));
        Require.that(faults.isEmpty(), String.join("\n", faults));
        return List.copyOf(shards.values());
    }

    /** Deals the shards' points back into one table, the same as an unsharded run writes. */
    public void merge(List<Path> shards) throws IOException {
        Manifest first = Manifest.read(shards.get(0)).orElseThrow();
        Manifest whole = new Manifest(first.fingerprint(), first.points(), 1, 1);
        if (claim(whole)) {
            return;
        }
        List<BufferedReader> readers = new ArrayList<>();
        try {
            for (Path shard : shards) {
                readers.add(Files.newBufferedReader(shard.resolve(TABLE)));
            }
            writeWhole(TABLE, out -> interleave(shards, readers, whole.points(), out));
        } finally {
            for (BufferedReader reader : readers) {
                reader.close();
            }
        }
    }

    private static void interleave(List<Path> shards, List<BufferedReader> readers, long points, OutputStream out)
            throws IOException {
        String header = "";
        @Nullable String[] next = new String[readers.size()];
        for (int k = 0; k < next.length; k++) {
            String own = String.valueOf(readers.get(k).readLine());
            Require.that(
                    (k == 0 || own.equals(header)) && endsWhole(shards.get(k).resolve(TABLE)), damaged(shards.get(k)));
            header = own;
            next[k] = readers.get(k).readLine();
        }
        out.write((header + "\n").getBytes(StandardCharsets.UTF_8));
        for (long point = 0; point < points; point++) {
            int k = (int) (point % next.length);
            String start = (point + 1) + ",";
            String row = next[k];
            if (row == null || !row.startsWith(start)) {
                throw new IllegalArgumentException(damaged(shards.get(k)));
            }
            for (; row != null && row.startsWith(start); row = readers.get(k).readLine()) {
                out.write((row + "\n").getBytes(StandardCharsets.UTF_8));
            }
            next[k] = row;
        }
    }

    private static boolean endsWhole(Path table) throws IOException {
        try (FileChannel channel = FileChannel.open(table)) {
            ByteBuffer last = ByteBuffer.allocate(1);
            return channel.size() > 0 && channel.read(last, channel.size() - 1) == 1 && last.get(0) == '\n';
        }
    }

    private static String damaged(Path shard) {
        return shard.resolve(TABLE) + " was cut short or edited; copy it again, or remove it and run that shard again";
    }
}
