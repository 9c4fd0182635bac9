package org.journalorbit.bench;

import org.journalorbit.analysis.BearingCase;
import org.journalorbit.analysis.Cavitation;
import org.journalorbit.analysis.Figure;
import org.journalorbit.analysis.FilmModel;
import org.journalorbit.analysis.Model;
import org.journalorbit.analysis.Result;
import org.journalorbit.oil.Lubricant;
import org.journalorbit.oil.Oil;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole analyses through the library's front door: the mass-conserving film and the heat balance beside plain orbits. */
@State(Scope.Benchmark)
public class AnalysisBenchmark {
    private static final Model FINITE = Model.of(FilmModel.FINITE);
    private static final Model AUTO = Model.of(FilmModel.AUTO);

    private final Oil plain = Oil.ofViscosity(Hornsby.VISCOSITY);
    private final Oil fed = plain.withSupplyPressure(3e5);
    private final Oil warming = Oil.atInletTemperature(Lubricant.ofGrade("SAE 30"), 343.15);
    private final BearingCase conserving = Hornsby.on(fed, FINITE.withCavitation(Cavitation.MASS_CONSERVING));

    @Setup
    public void checkAccuracy() {
        Hornsby.requireWithin(
                0.02,
                fedConserving().get(Figure.MIN_FILM),
                conserving.withModel(conserving.model().refined()).orbit().get(Figure.MIN_FILM));
    }

    @Benchmark
    public Result mobility() {
        return Hornsby.on(plain, AUTO).orbit();
    }

    @Benchmark
    public Result mobilityHeatBalance() {
        return Hornsby.on(warming, AUTO).orbit();
    }

    @Benchmark
    public Result finite() {
        return Hornsby.on(plain, FINITE).orbit();
    }

    @Benchmark
    public Result fedFinite() {
        return Hornsby.on(fed, FINITE).orbit();
    }

    @Benchmark
    public Result fedFiniteHeatBalance() {
        return Hornsby.on(warming.withSupplyPressure(3e5), FINITE).orbit();
    }

    @Benchmark
    public Result fedConserving() {
        return conserving.orbit();
    }
}
