package org.journalorbit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.journalorbit.cli.Run.HORNSBY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.journalorbit.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    private List<String> names(Path place) throws IOException {
        try (Stream<Path> files = Files.list(place)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static List<InitCommand.Example> examples() {
        return InitCommand.examples();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsFromInitAndWritesASoundReport(InitCommand.Example example) throws Exception {
        Run.of("init", example.name(), "--out", folder).expect(0);
        Path out = folder.resolve("out");
        Run run = Run.of(
                        example.command(),
                        folder.resolve(Path.of(example.files().get(0)).getFileName()),
                        "--out",
                        out,
                        "--json")
                .expect(0);
        assertThat(Fixtures.read(out.resolve("summary.json")))
                .isEqualTo(run.out())
                .doesNotContain("NaN", "Infinity");
        long bearings = run.json().keySet().stream()
                .filter(key -> key.matches("/bearings/\\d+/name"))
                .count();
        assertThat(Files.size(out.resolve("report.html"))).isLessThan(1_000_000 * Math.max(1, bearings));
        assertThat(Fixtures.read(out.resolve("report.html"))).doesNotContain("NaN", "Infinity", "http:", "https:");
        for (String name : names(out)) {
            if (name.endsWith(".svg")) {
                assertThat(DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(out.resolve(name).toFile())
                                .getDocumentElement()
                                .getTagName())
                        .isEqualTo("svg");
            }
        }
    }

    /** These names are promised. */
    @Test
    void theSummariesAndTheOrbitTableKeepTheirKeys() {
        Map<String, String> run =
                Run.of("run", HORNSBY, "--json", "--out", folder).expect(0).json();
        assertThat(run)
                .containsEntry("/format", "1")
                .containsEntry("/status", "ok")
                .containsEntry("/bearings/0/film", "mobility");
        assertThat(Stream.of(
                        "name",
                        "status",
                        "viscosity_pa_s",
                        "min_film_m",
                        "max_pressure_pa",
                        "min_film_angle_deg",
                        "max_pressure_angle_deg",
                        "min_film_position_deg",
                        "max_eccentricity",
                        "max_load_n",
                        "max_specific_load_pa",
                        "mean_power_loss_w",
                        "mean_flow_m3_s",
                        "cycles",
                        "closure",
                        "min_film_margin_m"))
                .allMatch(key -> run.containsKey("/bearings/0/" + key));
        Map<String, String> rest =
                Run.of("static", "loads/static/tilted.toml", "--json").expect(0).json();
        assertThat(Stream.of(
                        "x_m",
                        "y_m",
                        "eccentricity",
                        "attitude_deg",
                        "load_n",
                        "sommerfeld",
                        "power_loss_w",
                        "flow_m3_s",
                        "stiffness/1/1",
                        "damping/1/1",
                        "stiffness_4x4/3/3",
                        "damping_4x4/3/3",
                        "whirl_ratio",
                        "critical_mass_kg",
                        "min_film_m",
                        "max_pressure_pa"))
                .allMatch(key -> rest.containsKey("/bearings/0/" + key));
        List<String> rows =
                Fixtures.read(folder.resolve("big end.orbit.csv")).lines().toList();
        assertThat(rows.get(0))
                .isEqualTo(
                        "crank_angle_deg,x_m,y_m,eccentricity,min_film_m,min_film_position_deg,max_pressure_pa,load_x_n,load_y_n,load_n,power_loss_w,flow_m3_s");
        assertThat(rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",")[4]))
                        .min()
                        .orElseThrow())
                .isCloseTo(Double.parseDouble(run.get("/bearings/0/min_film_m")), withinPercentage(0.01));
    }

    @Test
    void theExitCodeIsTheVerdict() {
        assertThat(Run.of("run", HORNSBY, "--set", "limits.min_film=5 um")
                        .expect(1)
                        .out())
                .contains("LIMIT BROKEN", "BROKEN by 0.784 µm");
        assertThat(Run.of("run", HORNSBY, "--set", "oil.viscosity=0.01 cP", "--out", folder)
                        .expect(1)
                        .out())
                .contains("CONTACT");
        Run lost = Run.of(
                        "run",
                        HORNSBY,
                        "--json",
                        "--set",
                        "model={ film = 'short', integrator = 'euler', step = '10 deg' }",
                        "--out",
                        folder)
                .expect(3);
        assertThat(lost.json()).containsEntry("/status", "not_converged").doesNotContainKey("/bearings/0/min_film_m");
        assertThat(Run.of("--version").expect(0).out()).startsWith("journal-orbit 1.");
        assertThat(Run.of("--help").expect(0).out()).contains("run", "sweep", "Exit codes");
        assertThat(Run.of("sweep", "--help").expect(0).out()).contains("--vary");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rnu",
                "run",
                "run none.toml",
                "run loads",
                "run loads/hornsby/hornsby.csv",
                "run CASE --jsno",
                "run CASE --set speed",
                "run CASE --threads 0",
                "run CASE --units metric",
                "run CASE CASE",
                "run CASE --pressure-at 10deg",
                "static CASE",
                "rotor CASE",
                "sweep CASE",
                "merge loads",
                "init none",
                "run CASE --out pom.xml",
                "run CASE --out pom.xml/inside"
            })
    void badUsageGetsOneMessageAndExitCodeTwo(String line) {
        Run run = Run.of((Object[])
                        (line.isEmpty()
                                ? new String[0]
                                : line.replace("CASE", HORNSBY).split(" ")))
                .expect(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").doesNotContain("Exception", "\tat ");
    }

    @Test
    void aFailedRunLeavesEarlierResultsAndARunWithNoOrbitRemovesTheOldOne() throws IOException {
        Run.of("run", HORNSBY, "--out", folder).expect(0);
        List<String> before = names(folder);
        String summary = Fixtures.read(folder.resolve("summary.json"));
        Run.of("run", HORNSBY, "--out", folder, "--set", "speed=fast").expect(2);
        Files.createDirectory(folder.resolve("rear.orbit.csv"));
        Run.of("run", HORNSBY, "--out", folder, "--set", "bearing.name=rear").expect(2);
        Files.delete(folder.resolve("rear.orbit.csv"));
        assertThat(names(folder)).isEqualTo(before);
        assertThat(folder.resolve("summary.json")).hasContent(summary);
        Run.of("run", HORNSBY, "--set", "oil.viscosity=0.01 cP", "--out", folder)
                .expect(1);
        assertThat(names(folder)).containsExactly("big end.load-polar.svg", "report.html", "summary.json");
    }

    @Test
    void initNeverOverwrites() {
        Fixtures.write(folder.resolve("hornsby.csv"), "mine");
        Run.of("init", "--out", folder).expect(2);
        assertThat(folder.resolve("hornsby.csv")).hasContent("mine");
        assertThat(folder.resolve("hornsby.toml")).doesNotExist();
    }

    @Test
    void usersTextStaysText() throws IOException {
        String nasty = "=1+1 </title><script>alert(1)</script>/../\u001b[2J";
        Path out = folder.resolve("out");
        Run run = Run.of("run", HORNSBY, "--out", out, "--set", "title=" + nasty, "--set", "bearing.name=" + nasty)
                .expect(0);
        assertThat(run.out()).doesNotContain("\u001b");
        assertThat(names(folder)).containsExactly("out");
        assertThat(Fixtures.read(out.resolve("report.html")))
                .doesNotContain("<script>alert")
                .contains("&lt;script&gt;alert");
        Run.of(
                        "sweep",
                        HORNSBY,
                        "--vary",
                        "speed=600 rpm",
                        "--out",
                        folder.resolve("sweep"),
                        "--set",
                        "bearing.name=" + nasty)
                .expect(0);
        assertThat(Fixtures.read(folder.resolve("sweep/sweep.csv"))).contains(",'=1+1");
    }

    @Test
    void loadsWritesTablesThatRunReadsBackToTheSameFilm() {
        String[] fast = {"--set", "model.film=mobility", "--set", "speed=-4000 rpm", "--json"};
        Function<Object[], Run> run = words ->
                Run.of(Stream.concat(Arrays.stream(words), Arrays.stream(fast)).toArray());
        String engine = "loads/engines/inline-four.toml";
        assertThat(run.apply(new Object[] {"loads", engine, "--out", folder})
                        .expect(0)
                        .number("/engine/imep_pa"))
                .isPositive();
        Run direct = run.apply(new Object[] {"run", engine});
        String text = Fixtures.read(Path.of(engine))
                .replace("\"4000 rpm\"", "\"-4000 rpm\"")
                .replace("at = \"big_end\"", "load = { file = 'big end.load.csv' }")
                .replace("at = \"main\"", "load = { file = 'main 2.load.csv' }")
                .replace("at = \"small_end\"", "load = { file = 'small end.load.csv' }");
        Run readBack = run.apply(new Object[] {"run", Fixtures.write(folder.resolve("back.toml"), text)});
        Map.of(0, 0, 1, 2, 2, 6)
                .forEach((back, first) -> assertThat(readBack.number("/bearings/" + back + "/min_film_m"))
                        .isCloseTo(direct.number("/bearings/" + first + "/min_film_m"), withinPercentage(0.01)));
        Fixtures.write(
                folder.resolve("piped.csv"),
                Run.of("loads", "loads/hornsby/engine.toml").expect(0).out());
        assertThat(Run.of(
                                "run",
                                HORNSBY,
                                "--json",
                                "--set",
                                "bearing.load={ file = '" + folder.resolve("piped.csv") + "' }")
                        .number("/bearings/0/min_film_m"))
                .isCloseTo(
                        Run.of("run", "loads/hornsby/engine.toml", "--json").number("/bearings/0/min_film_m"),
                        withinPercentage(1e-4));
    }

    @Test
    void theOutputIsTheSameOnAnyNumberOfThreadsAndInAnyLocale() {
        String expected = Run.of("run", "loads/engines/two-stroke.toml", "--threads", 1, "--json")
                .expect(0)
                .out();
        String text = Run.of("run", HORNSBY, "--set", "model.film=FINITE").out();
        Locale usual = Locale.getDefault();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
                Locale.setDefault(locale);
                assertThat(Run.of("run", "loads/engines/two-stroke.toml", "--threads", 3, "--json")
                                .out())
                        .isEqualTo(expected);
                assertThat(Run.of("run", HORNSBY, "--set", "model.film=FINITE").out())
                        .isEqualTo(text);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void refineUnitsPressureAndReference() {
        Run refined = Run.of(
                        "run",
                        HORNSBY,
                        "--refine",
                        "--json",
                        "--set",
                        "model.film=finite",
                        "--out",
                        folder,
                        "--pressure-at",
                        "17.6 deg")
                .expect(0);
        assertThat(Math.abs(refined.number("/bearings/0/refined/min_film_change")))
                .isBetween(1e-5, 5e-3);
        assertThat(Fixtures.read(folder.resolve("big end.pressure-17.6deg.csv"))
                        .lines()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",")[2]))
                        .max()
                        .orElseThrow())
                .isCloseTo(refined.number("/bearings/0/max_pressure_pa"), withinPercentage(1));
        assertThat(Run.of("run", HORNSBY, "--units", "us").out()).contains("0.166 thou", "psi", "gal/min");
        String shifted = Fixtures.read(folder.resolve("big end.orbit.csv"))
                .lines()
                .skip(1)
                .map(row -> row.split(","))
                .map(cells -> cells[0] + "," + (1e6 * Double.parseDouble(cells[1]) + 2) + ","
                        + 1e6 * Double.parseDouble(cells[2]))
                .collect(Collectors.joining("\n", "angle,x [um],y [um]\n", ""));
        assertThat(Run.of(
                                "run",
                                HORNSBY,
                                "--json",
                                "--set",
                                "bearing.reference_orbit.file="
                                        + Fixtures.write(folder.resolve("measured.csv"), shifted))
                        .number("/bearings/0/reference_rms_distance_m"))
                .isCloseTo(2e-6, withinPercentage(2));
    }

    @Test
    void staticTabulatesItsSpeedsForRotordynamicsPrograms() {
        Run run = Run.of(
                        "static",
                        "loads/static/tilted.toml",
                        "--set",
                        "static.speeds=1000 rpm..3000 rpm:3",
                        "--json",
                        "--out",
                        folder)
                .expect(0);
        List<String> rows = Fixtures.read(folder.resolve("bearing.coefficients.csv"))
                .lines()
                .toList();
        assertThat(rows).hasSize(4);
        assertThat(rows.get(0)).startsWith("status,speed_rpm,speed_rad_s,kxx,kxy,kyx,kyy,cxx,cxy,cyx,cyy,kxa,");
        assertThat(Double.parseDouble(rows.get(2).split(",")[5]))
                .isCloseTo(run.number("/bearings/0/stiffness/1/0"), withinPercentage(1e-3));
    }
}
