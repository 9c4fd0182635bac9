package org.journalorbit.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.journalorbit.Fixtures.CLEARANCE;
import static org.journalorbit.Fixtures.FINITE;
import static org.journalorbit.Fixtures.PLAIN;
import static org.journalorbit.Fixtures.SHORT;
import static org.journalorbit.Fixtures.SPEED;
import static org.journalorbit.Fixtures.running;

import java.util.List;
import java.util.stream.Stream;
import org.journalorbit.bearing.Profile;
import org.journalorbit.load.LoadDiagram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StaticTest {
    private static final LoadDiagram NO_LOAD = LoadDiagram.constant(0, 0);

    static Stream<Model> models() {
        return Stream.of(SHORT, Model.of(FilmModel.MOBILITY), FINITE, FINITE.withCavitation(Cavitation.GUMBEL));
    }

    private static void assertFoundAgain(BearingCase input, double x, double y) {
        StaticResult held = input.heldAt(x, y);
        StaticResult found = input.withDuty(
                        LoadDiagram.constant(held.get(Figure.LOAD_X), held.get(Figure.LOAD_Y)), input.speed())
                .equilibrium();
        assertThat(found.get(Figure.MIN_FILM)).isCloseTo(held.get(Figure.MIN_FILM), withinPercentage(0.3));
        assertThat(Math.hypot(found.get(Figure.X) - x, found.get(Figure.Y) - y)).isLessThan(5e-3 * Math.hypot(x, y));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theEquilibriumIsWhereAHeldJournalGivesThatLoad(Model model) {
        for (double e : new double[] {0.01, 0.3, 0.8, 0.99}) {
            assertFoundAgain(running(PLAIN, NO_LOAD, model), 0.6 * e * CLEARANCE, -0.8 * e * CLEARANCE);
        }
    }

    @Test
    void alsoDeepInAScarAndBetweenLobes() {
        for (Model model : List.of(SHORT, FINITE)) {
            assertFoundAgain(
                    running(PLAIN.withProfile(Profile.worn(0.5 * CLEARANCE, -Math.PI / 2)), NO_LOAD, model),
                    0.01 * CLEARANCE,
                    -1.46 * CLEARANCE);
            assertFoundAgain(
                    running(PLAIN.withProfile(Profile.lobed(3, 0.5, 0)), NO_LOAD, model),
                    0.6 * CLEARANCE,
                    0.85 * CLEARANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aLoadThatTheFilmCannotCarryIsContact(Model model) {
        for (BearingCase input : List.of(
                running(PLAIN, LoadDiagram.constant(0, -1e10), model),
                running(PLAIN, NO_LOAD, model).withDuty(LoadDiagram.constant(0, -100), 0))) {
            StaticResult result = input.equilibrium();
            assertThat(result.status()).isEqualTo(Status.CONTACT);
            assertThat(result.stiffness()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void reversingTheRotationMirrorsTheCoefficients(Model model) {
        BearingCase input = running(PLAIN, LoadDiagram.constant(0, -900), model);
        StaticResult forward = input.equilibrium();
        StaticResult backward = input.withDuty(input.load(), -SPEED).equilibrium();
        assertThat(backward.stiffness()[0][1])
                .isCloseTo(-forward.stiffness()[0][1], within(0.01 * forward.stiffness()[1][1]));
        for (Figure figure : List.of(Figure.ATTITUDE, Figure.SOMMERFELD, Figure.FRICTION_TORQUE, Figure.WHIRL_RATIO)) {
            assertThat(backward.get(figure)).isPositive().isCloseTo(forward.get(figure), withinPercentage(1));
        }
        assertThat(forward.get(Figure.FRICTION_TORQUE) * SPEED)
                .isCloseTo(forward.get(Figure.POWER_LOSS), withinPercentage(1e-6));
    }

    /** Short-bearing theory: whirl at half speed near the centre, and none beyond ε ≈ 0.756. */
    @Test
    void aRigidRotorWhirlsAtHalfSpeedOrNotAtAll() {
        BearingCase input = running(PLAIN, NO_LOAD, SHORT);
        assertThat(input.heldAt(0.01 * CLEARANCE, 0).get(Figure.WHIRL_RATIO)).isCloseTo(0.5, within(1e-3));
        assertThat(input.heldAt(0.75 * CLEARANCE, 0).figures()).containsKey(Figure.CRITICAL_MASS);
        assertThat(input.heldAt(0.76 * CLEARANCE, 0).figures())
                .doesNotContainKeys(Figure.CRITICAL_MASS, Figure.WHIRL_RATIO);
    }

    /** An unloaded round film is the limit of a lightly loaded one: it has cross stiffness, and no mass is stable on it. */
    @ParameterizedTest
    @MethodSource("models")
    void anUnloadedRoundBearingIsNotCalledStable(Model model) {
        StaticResult result = running(PLAIN, NO_LOAD, model).equilibrium();
        assertThat(result.get(Figure.CRITICAL_MASS)).isZero();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not stable"));
    }
}
