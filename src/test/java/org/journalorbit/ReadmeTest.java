package org.journalorbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @Test
    void theLibraryExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        String readme = Fixtures.read(Path.of("README.md"));
        Path source = Fixtures.write(
                folder.resolve("Example.java"), readme.split("```java\n")[1].split("```")[0]);
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .matches("OK \\d\\.\\d+E-6 m \\[]\\s+");
    }
}
