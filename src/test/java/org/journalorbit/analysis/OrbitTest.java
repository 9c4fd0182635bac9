package org.journalorbit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.journalorbit.Fixtures.CLEARANCE;
import static org.journalorbit.Fixtures.FINITE;
import static org.journalorbit.Fixtures.PLAIN;
import static org.journalorbit.Fixtures.SHORT;
import static org.journalorbit.Fixtures.SPEED;
import static org.journalorbit.Fixtures.TURN;
import static org.journalorbit.Fixtures.VISCOSITY;
import static org.journalorbit.Fixtures.film;
import static org.journalorbit.Fixtures.running;
import static org.journalorbit.Fixtures.sampled;
import static org.journalorbit.Fixtures.swinging;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.journalorbit.Fixtures;
import org.journalorbit.bearing.Bearing;
import org.journalorbit.bearing.Feed;
import org.journalorbit.bearing.Profile;
import org.journalorbit.load.LoadDiagram;
import org.journalorbit.oil.Oil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orbits whose answer theory gives. The closed forms and published tables themselves are in ValidationTest. */
class OrbitTest {
    @Test
    void anUnloadedJournalRestsAtTheCentreWithPetroffsLoss() {
        OrbitResult orbit = running(PLAIN, LoadDiagram.constant(0, 0), SHORT).orbit();
        assertThat(orbit.get(Figure.MIN_FILM)).isEqualTo(CLEARANCE);
        assertThat(orbit.get(Figure.MEAN_POWER_LOSS))
                .isCloseTo(
                        TURN * VISCOSITY * SPEED * SPEED * Math.pow(0.03, 3) * 0.02 / CLEARANCE,
                        withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 3000, 3e5})
    void aLoadAtHalfSpeedNeverPasses(double load) {
        OrbitResult orbit = running(
                        PLAIN,
                        sampled(2 * TURN, 72, angle -> load * Math.cos(angle / 2), angle -> load * Math.sin(angle / 2)),
                        SHORT)
                .orbit();
        assertThat(orbit.status()).isIn(Status.CONTACT, Status.NOT_CONVERGED);
        assertThat(orbit.figures().getOrDefault(Figure.MIN_FILM, 0.0)).isLessThan(1e-3 * CLEARANCE);
        assertThatThrownBy(() -> orbit.points(0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aSteadyLoadOnAJournalAtRestNeverPasses() {
        for (double speed : new double[] {0, SPEED}) {
            assertThat(BearingCase.of(
                                    PLAIN,
                                    Oil.ofViscosity(VISCOSITY),
                                    LoadDiagram.constant(1000, 0).withJournalSpeed(0),
                                    speed)
                            .orbit()
                            .status())
                    .isIn(Status.CONTACT, Status.NOT_CONVERGED);
        }
    }

    @Test
    void anOverloadTouches() {
        OrbitResult orbit = running(PLAIN, LoadDiagram.constant(1e9, 0), Model.of(FilmModel.MOBILITY))
                .orbit();
        assertThat(orbit.status()).isEqualTo(Status.CONTACT);
        assertThat(orbit.warnings().get(0)).contains("touch", "leaves the mobility maps");
    }

    /** The short film's squeeze is symmetric, so a journal at rest under ±W swings through the centre to ±ε. */
    @Test
    void aReversingLoadDrivesAJournalAtRestThroughTheCentre() {
        OrbitResult orbit = running(
                        PLAIN,
                        sampled(TURN, 360, angle -> 3000 * Math.sin(angle), angle -> 0)
                                .withJournalSpeed(0),
                        SHORT)
                .orbit();
        DoubleUnaryOperator impulse = e -> e * e / (1 - e * e) + e * Math.acos(-e) / Math.pow(1 - e * e, 1.5);
        double scale = VISCOSITY * 0.03 * Math.pow(0.02, 3) / (CLEARANCE * CLEARANCE);
        double expected = new BrentSolver(1e-12)
                .solve(
                        100,
                        e -> scale * (impulse.applyAsDouble(e) - impulse.applyAsDouble(-e)) - 2 * 3000 / SPEED,
                        0,
                        0.999);
        assertThat(orbit.get(Figure.MAX_ECCENTRICITY)).isCloseTo(expected, withinPercentage(0.01));
    }

    /** Over two turns a light orbit barely changes from cycle to cycle, however far it is from its end. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 5, 50})
    void aCreepingOrbitEndsAtTheEquilibrium(double load) {
        double expected = running(PLAIN, LoadDiagram.constant(load, 0), SHORT)
                .equilibrium()
                .get(Figure.ECCENTRICITY);
        assertThat(running(PLAIN, sampled(2 * TURN, 8, angle -> load, angle -> 0), SHORT)
                        .orbit()
                        .get(Figure.MAX_ECCENTRICITY))
                .isCloseTo(expected, withinPercentage(0.1));
    }

    /** A spike far shorter than the orbit's own time acts by its impulse, whatever its width. */
    @ParameterizedTest
    @ValueSource(doubles = {1.234, 3, 5.5})
    void noStepPassesOverANarrowSpike(double at) {
        DoubleFunction<OrbitResult> spiked = width -> running(
                        PLAIN,
                        sampled(
                                TURN,
                                36_000,
                                angle -> 500 + 3000 / width * Math.exp(-Math.pow((angle - at) / width, 2)),
                                angle -> 0),
                        SHORT)
                .orbit();
        OrbitResult narrow = spiked.apply(5e-4);
        assertThat(narrow.get(Figure.MIN_FILM))
                .isCloseTo(spiked.apply(4e-3).get(Figure.MIN_FILM), withinPercentage(0.3))
                .isLessThan(0.7 * film(running(PLAIN, LoadDiagram.constant(500, 0), SHORT)));
        assertThat(narrow.get(Figure.MAX_PRESSURE_ANGLE)).isCloseTo(at, within(5e-4));
    }

    /** Without the check on the bulge, a journal that leaps off the wall puts a few of these out by 0.5%. */
    @Test
    void theDefaultStepsHoldRandomCyclesToThreeHundredthsOfAPercent() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            double[] terms = random.doubles(28, -1, 1).toArray();
            IntFunction<DoubleUnaryOperator> series = first -> angle -> 2500
                    * IntStream.range(0, 7)
                            .mapToDouble(m -> terms[4 * m + first] * Math.cos(m * angle / 2)
                                    + terms[4 * m + first + 1] * Math.sin(m * angle / 2))
                            .sum();
            BearingCase input = running(PLAIN, sampled(2 * TURN, 72, series.apply(0), series.apply(2)), SHORT);
            assertThat(film(input)).isCloseTo(film(input.withModel(SHORT.withTolerance(1e-8))), withinPercentage(0.03));
        }
    }

    @Test
    void klitsSchemeIsFirstOrderAndSaysSo() {
        BearingCase hornsby = Fixtures.hornsby("model.film=short");
        double exact = film(hornsby);
        OrbitResult coarse =
                hornsby.withModel(SHORT.withEulerStep(Math.toRadians(0.2))).orbit();
        assertThat((coarse.get(Figure.MIN_FILM) - exact)
                        / (film(hornsby.withModel(SHORT.withEulerStep(Math.toRadians(0.1)))) - exact))
                .isCloseTo(2, within(0.1));
        assertThat(coarse.warnings()).anyMatch(warning -> warning.contains("no error control"));
        assertThat(hornsby.withModel(SHORT.withEulerStep(Math.toRadians(10)))
                        .orbit()
                        .status())
                .isEqualTo(Status.NOT_CONVERGED);
    }

    /** The same bearing seen from a frame that turns backward once a cycle. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theAnswerDoesNotDependOnTheFrame(boolean shaped) {
        Bearing bearing = shaped ? PLAIN.withProfile(Profile.oval(1e-5, 0.4)).withFeed(Feed.drilling(0.004, 1)) : PLAIN;
        LoadDiagram still = swinging();
        LoadDiagram turning = sampled(
                        TURN,
                        360,
                        a -> still.x(a) * Math.cos(a) - still.y(a) * Math.sin(a),
                        a -> still.x(a) * Math.sin(a) + still.y(a) * Math.cos(a))
                .withJournalSpeed(2 * SPEED)
                .withSleeveSpeed(SPEED);
        OrbitResult expected = running(bearing, still, Model.of(FilmModel.AUTO)).orbit();
        OrbitResult seen = running(bearing, turning, Model.of(FilmModel.AUTO)).orbit();
        for (Figure figure : List.of(Figure.MIN_FILM, Figure.MAX_PRESSURE, Figure.MEAN_POWER_LOSS, Figure.MEAN_FLOW)) {
            assertThat(seen.get(figure)).isCloseTo(expected.get(figure), withinPercentage(0.2));
        }
        assertThat(seen.get(Figure.MIN_FILM_POSITION)).isCloseTo(expected.get(Figure.MIN_FILM_POSITION), within(0.02));
        assertThat(seen.points(Math.PI / 2).get(0).y())
                .isCloseTo(expected.points(Math.PI / 2).get(0).x(), within(2e-3 * CLEARANCE));
        assertThat(seen.pressureField(1).pressure(0.5, 0.006))
                .isCloseTo(
                        expected.pressureField(1).pressure(0.5, 0.006),
                        within(0.01 * expected.get(Figure.MAX_PRESSURE)));
    }

    @Test
    void aFullGrooveMakesTwoLands() {
        LoadDiagram load = swinging();
        LoadDiagram doubled = sampled(TURN, 72, angle -> 2 * load.x(angle), angle -> 2 * load.y(angle));
        for (Model model : List.of(SHORT, FINITE)) {
            assertThat(film(running(Bearing.of(0.06, 0.045, CLEARANCE).withFeed(Feed.groove(0.005)), doubled, model)))
                    .isCloseTo(film(running(PLAIN, load, model)), withinPercentage(0.01));
        }
    }

    @Test
    void aSmallMassGivesTheMasslessOrbit() {
        for (Model model : List.of(SHORT, Model.of(FilmModel.MOBILITY), FINITE)) {
            OrbitResult massless = running(PLAIN, swinging(), model).orbit();
            OrbitResult light =
                    running(PLAIN, swinging(), model).withJournalMass(1e-3).orbit();
            assertThat(light.get(Figure.MIN_FILM)).isCloseTo(massless.get(Figure.MIN_FILM), withinPercentage(0.1));
            assertThat(light.get(Figure.MAX_PRESSURE))
                    .isCloseTo(massless.get(Figure.MAX_PRESSURE), withinPercentage(0.2));
        }
    }

    @Test
    void whirlSetsInAtTheCriticalMass() {
        BearingCase steady = running(PLAIN, LoadDiagram.constant(0, -400), SHORT);
        StaticResult rest = steady.equilibrium();
        assertThat(film(steady.withJournalMass(0.95 * rest.get(Figure.CRITICAL_MASS))))
                .isCloseTo(rest.get(Figure.MIN_FILM), withinPercentage(0.1));
        OrbitResult heavy =
                steady.withJournalMass(1.05 * rest.get(Figure.CRITICAL_MASS)).orbit();
        assertThat(heavy.status()).isIn(Status.NOT_CONVERGED, Status.CONTACT);
    }

    /** A supply pressure far above the load's leaves the film whole, and a whole film does not damp whirl. */
    @Test
    void aFullFilmsNeutralOrbitIsFlagged() {
        OrbitResult orbit = BearingCase.of(
                        PLAIN.withFeed(Feed.groove(0.004)),
                        Oil.ofViscosity(VISCOSITY).withSupplyPressure(2e6),
                        LoadDiagram.constant(10, 0),
                        SPEED)
                .orbit();
        assertThat(orbit.warnings()).anyMatch(warning -> warning.contains("barely stable"));
    }

    @Test
    void warnsOutOfRange() {
        assertThat(running(Bearing.of(0.06, 0.06, CLEARANCE), swinging(), SHORT)
                        .orbit()
                        .warnings())
                .anyMatch(warning -> warning.contains("overstates"));
        assertThat(running(Bearing.of(0.06, 0.004, CLEARANCE), LoadDiagram.constant(5, 0), SHORT)
                        .orbit()
                        .warnings())
                .isEmpty();
        assertThat(BearingCase.of(
                                Bearing.of(0.5, 0.3, 5e-4), Oil.ofViscosity(0.005), LoadDiagram.constant(2e5, 0), SPEED)
                        .orbit()
                        .warnings())
                .anyMatch(warning -> warning.contains("turbulent"));
        assertThat(running(PLAIN, LoadDiagram.constant(1e5, 0), Model.of(FilmModel.AUTO))
                        .orbit()
                        .warnings())
                .anyMatch(warning -> warning.contains("below 1 µm"))
                .anyMatch(warning -> warning.contains("100 MPa"));
        assertThat(running(PLAIN, swinging(), FINITE.withMesh(24, 3)).orbit().warnings())
                .anyMatch(warning -> warning.contains("mesh is coarser"));
    }
}
