package org.journalorbit.study.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.journalorbit.analysis.internal.Keys;
import org.journalorbit.numeric.internal.Require;

/**
 * What a sweep's folder holds, kept in its sweep.properties.
 *
 * @param fingerprint of the version, the case, its tables and the plan
 * @param shard from 1
 */
public record Manifest(String fingerprint, long points, int shard, int shards) {
    static final String FILE = "sweep.properties";

    /** A shard takes every {@code shards}-th point, so that all shards get their share of the slow ones. */
    long ownPoints() {
        return (points - shard + shards) / shards;
    }

    long point(long ownIndex) {
        return ownIndex * shards + shard - 1;
    }

    String text() {
        return "format=" + Keys.FORMAT + "\nfingerprint=" + fingerprint + "\npoints=" + points + "\nshard=" + shard
                + "\nshards=" + shards + "\n";
    }

    static Optional<Manifest> read(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            return Optional.empty();
        }
        Properties read = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
            read.load(in);
            Manifest manifest = new Manifest(
                    read.getProperty("fingerprint", ""),
                    Long.parseLong(read.getProperty("points", "")),
                    Integer.parseInt(read.getProperty("shard", "")),
                    Integer.parseInt(read.getProperty("shards", "")));
            Require.that(
                    read.getProperty("format", "").equals(String.valueOf(Keys.FORMAT))
                            && manifest.shard >= 1
                            && manifest.shard <= manifest.shards,
                    "");
            return Optional.of(manifest);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    folder.resolve(FILE) + " is damaged or from a later version; use a new folder", e);
        }
    }
}
