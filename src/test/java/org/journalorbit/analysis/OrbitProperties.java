package org.journalorbit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.journalorbit.Fixtures.CLEARANCE;
import static org.journalorbit.Fixtures.PLAIN;
import static org.journalorbit.Fixtures.SPEED;
import static org.journalorbit.Fixtures.TURN;
import static org.journalorbit.Fixtures.VISCOSITY;
import static org.journalorbit.Fixtures.sampled;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.journalorbit.bearing.Bearing;
import org.journalorbit.bearing.Profile;
import org.journalorbit.load.LoadDiagram;
import org.journalorbit.oil.Oil;

/** Turning, mirroring or scaling a case turns, mirrors or scales its orbit. */
class OrbitProperties {
    private static LoadDiagram load(long seed) {
        double[] terms = new Random(seed).doubles(6, -4000, 4000).toArray();
        return sampled(
                TURN,
                48,
                a -> terms[0] + terms[1] * Math.cos(a) + terms[2] * Math.sin(2 * a),
                a -> terms[3] + terms[4] * Math.sin(a) + terms[5] * Math.cos(3 * a));
    }

    private static OrbitPoint point(
            Bearing bearing, double viscosity, LoadDiagram load, double speed, boolean mobility) {
        return BearingCase.of(bearing, Oil.ofViscosity(viscosity), load, speed)
                .withModel(Model.of(mobility ? FilmModel.MOBILITY : FilmModel.SHORT)
                        .withTolerance(1e-6))
                .orbit()
                .points(1)
                .get(0);
    }

    private static void assertAt(OrbitPoint point, double x, double y, double clearance) {
        assertThat(new double[] {point.x(), point.y()}).containsExactly(new double[] {x, y}, within(1e-4 * clearance));
    }

    @Property(tries = 40, seed = "1")
    void turning(@ForAll long seed, @ForAll @DoubleRange(min = -7, max = 7) double angle, @ForAll boolean shaped) {
        LoadDiagram load = load(seed);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        OrbitPoint first =
                point(shaped ? PLAIN.withProfile(Profile.lobed(3, 0.3, 0)) : PLAIN, VISCOSITY, load, SPEED, !shaped);
        LoadDiagram turned =
                sampled(TURN, 48, a -> load.x(a) * cos - load.y(a) * sin, a -> load.x(a) * sin + load.y(a) * cos);
        assertAt(
                point(
                        shaped ? PLAIN.withProfile(Profile.lobed(3, 0.3, angle)) : PLAIN,
                        VISCOSITY,
                        turned,
                        SPEED,
                        !shaped),
                first.x() * cos - first.y() * sin,
                first.x() * sin + first.y() * cos,
                CLEARANCE);
    }

    @Property(tries = 40, seed = "2")
    void mirroring(@ForAll long seed, @ForAll boolean mobility) {
        LoadDiagram load = load(seed);
        OrbitPoint first = point(PLAIN, VISCOSITY, load.withRodRatio(0.3), SPEED, mobility);
        assertAt(
                point(
                        PLAIN,
                        VISCOSITY,
                        sampled(TURN, 48, load::x, a -> -load.y(a)).withRodRatio(0.3),
                        -SPEED,
                        mobility),
                first.x(),
                -first.y(),
                CLEARANCE);
    }

    /** The Sommerfeld number is kept. */
    @Property(tries = 40, seed = "3")
    void scaling(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.1, max = 10) double size,
            @ForAll @DoubleRange(min = 0.1, max = 10) double pace,
            @ForAll boolean mobility) {
        LoadDiagram load = load(seed);
        OrbitPoint first = point(PLAIN, VISCOSITY, load, SPEED, mobility);
        LoadDiagram scaled = sampled(TURN, 48, a -> size * size * load.x(a), a -> size * size * load.y(a));
        assertAt(
                point(
                        Bearing.of(0.06 * size, 0.02 * size, CLEARANCE * size),
                        VISCOSITY / pace,
                        scaled,
                        SPEED * pace,
                        mobility),
                size * first.x(),
                size * first.y(),
                size * CLEARANCE);
    }
}
