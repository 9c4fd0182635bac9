package org.journalorbit.bench;

import org.journalorbit.film.internal.Film;
import org.journalorbit.film.internal.MobilityFilm;
import org.journalorbit.film.internal.ShortFilm;
import org.journalorbit.film.internal.finite.ReynoldsFilm;
import org.journalorbit.load.internal.Drive;
import org.journalorbit.numeric.internal.Angles;
import org.journalorbit.orbit.internal.Tolerances;
import org.journalorbit.orbit.internal.VelocitySolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One placing and one Newton solve, walking round a circle. Under the gc profiler it shows what they allocate. */
@State(Scope.Thread)
public class SolveBenchmark {
    @Param({"short", "mobility", "finite"})
    public String film = "";

    private final Drive drive = Drive.of(0, 0, Hornsby.SPEED, 0);
    private Film model;
    private VelocitySolver solver;
    private double angle;

    @Setup
    public void makeFilm() {
        model = switch (film) {
            case "short" -> new ShortFilm(Hornsby.SETTING);
            case "mobility" -> new MobilityFilm(Hornsby.SETTING);
            default -> new ReynoldsFilm(Hornsby.SETTING, Hornsby.defaultMesh(), true);
        };
        solver =
                new VelocitySolver(model, Tolerances.newton(Tolerances.FAST), Hornsby.SPEED * Hornsby.BORE.clearance());
    }

    @Benchmark
    public boolean placeAndSolve() {
        angle = Angles.wrap(angle + 0.02);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        model.place(70e-6 * cos, 70e-6 * sin, drive);
        return solver.solve(6e4 * cos + 4e4 * sin, 6e4 * sin - 4e4 * cos, solver.reaction().vx, solver.reaction().vy);
    }
}
