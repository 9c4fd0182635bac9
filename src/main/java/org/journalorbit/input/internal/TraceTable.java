package org.journalorbit.input.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.journalorbit.engine.internal.GasCycle;
import org.journalorbit.numeric.internal.Angles;
import org.journalorbit.numeric.internal.Digits;
import org.journalorbit.numeric.internal.Knots;
import org.journalorbit.numeric.internal.PeriodicCurve;

/** A chamber's pressure from a test cell's table, and what was doubtful about it. */
record TraceTable(GasCycle cycle, List<String> warnings) {
    static final double ATMOSPHERE = 101325;

    /**
     * @param firingTdc the table's angle at top dead centre
     * @param which "mean", "worst", a number from 1, or empty
     * @param peakDue where the peak should be, from top dead centre
     */
    record Options(double period, double firingTdc, boolean gauge, String which, double peakDue) {}

    /** One cycle's rising angles, and its pressures. */
    private record Cycle(double[] angles, double[] pressures) {
        double peak() {
            return Arrays.stream(pressures).max().orElseThrow();
        }

        PeriodicCurve curve(double period) {
            return PeriodicCurve.spline(new Knots(period, angles), pressures);
        }
    }

    static TraceTable read(TableRequest request, Options options) {
        Table table = new Table(request, List.of(Role.ANGLE, Role.PRESSURE));
        List<Column> times = table.unclaimed().stream()
                .filter(column -> column.measures(Dimension.TIME) || Role.TIME.fits(column))
                .toList();
        if (!times.isEmpty()
                && !table.has(Role.ANGLE)
                && table.named(Role.ANGLE).isEmpty()
                && table.unclaimed().stream().noneMatch(column -> column.measures(Dimension.ANGLE))) {
            throw table.fault("a pressure trace needs crank angles, and "
                    + times.get(0).label() + " is a time; export the trace against crank angle");
        }
        Column angleColumn = table.column(table.findAbscissa(false));
        List<Column> columns = new ArrayList<>(List.of(angleColumn));
        columns.addAll(pressureColumns(table, options));
        List<Dimension.Unit> units = columns.stream()
                .map(column -> table.unit(column, column.equals(angleColumn) ? Dimension.ANGLE : Dimension.PRESSURE))
                .toList();
        if (options.gauge && units.get(1).absolute()) {
            throw table.fault("the unit says absolute and the case says gauge = true; correct one of them");
        }
        List<double[]> values = table.read(columns, units);
        for (int i = 1; i < columns.size(); i++) {
            requireNoDropout(table, columns.get(i), values.get(i));
        }
        double[] angles = unwrapped(values.get(0), options.period);
        CycleRows rows = new CycleRows(table, angleColumn, angles);
        List<Cycle> cycles = new ArrayList<>();
        for (int[] kept : split(table, rows, angles, rows.rising(values.subList(1, values.size())), options.period)) {
            values.stream()
                    .skip(1)
                    .forEach(pressures ->
                            cycles.add(new Cycle(CycleRows.pick(angles, kept), CycleRows.pick(pressures, kept))));
        }
        Cycle chosen = choose(table, cycles, options);
        boolean gauge = options.gauge
                || units.get(1).gauge()
                || columns.get(1).heading().toLowerCase(Locale.ROOT).contains("gauge")
                || Dimension.PRESSURE
                        .unit(request.units().getOrDefault("", ""))
                        .filter(Dimension.Unit::gauge)
                        .isPresent();
        Cycle cycle = new Cycle(
                Arrays.stream(chosen.angles)
                        .map(angle -> angle - options.firingTdc)
                        .toArray(),
                Arrays.stream(chosen.pressures)
                        .map(pressure -> pressure + (gauge ? ATMOSPHERE : 0))
                        .toArray());
        PeriodicCurve curve = cycle.curve(options.period);
        warn(table, columns.get(1).label(), cycle, curve, options);
        return new TraceTable(GasCycle.of(curve), List.copyOf(table.warnings));
    }

    /** Noise, a gauge reading or a drifting zero goes a little below zero; a lost sample's code goes far below. */
    private static void requireNoDropout(Table table, Column column, double[] pressures) {
        double floor = -2 * ATMOSPHERE - 0.05 * Arrays.stream(pressures).max().orElseThrow();
        for (int row = 0; row < pressures.length; row++) {
            if (pressures[row] < floor) {
                throw table.fault(row, column, "no pressure can be this far below zero; correct it or remove the row");
            }
        }
    }

    /** One column, or several where each holds a cycle. */
    private static List<Column> pressureColumns(Table table, Options options) {
        if (table.has(Role.PRESSURE)) {
            return List.of(table.column(Role.PRESSURE));
        }
        List<Column> left = table.unclaimed();
        List<Column> numbered = left.stream()
                .filter(column -> column.bareName().matches("(p|pressure)?(cycle|cyc|zyklus)\\d+(p|pressure)?"))
                .toList();
        if (!numbered.isEmpty() || (left.size() > 1 && table.isOrdered() && !options.which.isEmpty())) {
            return numbered.isEmpty() ? left : numbered;
        }
        if (table.find(Role.PRESSURE)) {
            return List.of(table.column(Role.PRESSURE));
        }
        List<Column> found = left.size() == 1
                ? left
                : left.stream()
                        .filter(column -> column.measures(Dimension.PRESSURE))
                        .toList();
        if (found.size() != 1) {
            throw table.fault("it is not clear which column is the cylinder pressure among " + Table.labels(left)
                    + "; name it, like columns = { pressure = 2 }");
        }
        return found;
    }

    /** Where the angle falls back by most of a period, the next cycle has begun. */
    private static double[] unwrapped(double[] written, double period) {
        double[] angles = written.clone();
        double added = 0;
        for (int i = 1; i < angles.length; i++) {
            added += written[i] < written[i - 1] - 0.75 * period
                    ? period * Math.rint((written[i - 1] - written[i]) / period)
                    : 0;
            angles[i] += added;
            // A cycle's closing row and the next one's first row stand at the same angle.
            angles[i] = Math.abs(angles[i] - angles[i - 1]) < 1e-9 && written[i] < written[i - 1]
                    ? angles[i - 1] + 1e-9
                    : angles[i];
        }
        return angles;
    }

    private static List<int[]> split(Table table, CycleRows rows, double[] angles, int[] rising, double period) {
        String remedy = "give one whole cycle"
                + (period > 1.5 * Angles.TURN ? ", or strokes = 2 if the machine's cycle is one turn" : "");
        double edge = rows.slack(rising) / 15;
        List<int[]> cycles = new ArrayList<>();
        int from = 0;
        while (from < rising.length) {
            int to = from + 1;
            while (to < rising.length && angles[rising[to]] < angles[rising[0]] + (cycles.size() + 1) * period - edge) {
                to++;
            }
            int[] part = Arrays.copyOfRange(rising, from, to);
            if (to == rising.length && !cycles.isEmpty() && rows.span(part) < 0.9 * period) {
                if (rows.span(part) > 0.02 * period) {
                    table.warnings.add(table.name + " ends in a part cycle of " + Digits.degrees(rows.span(part))
                            + ", which was left out");
                }
                break;
            }
            boolean doubled = part.length > 1 && angles[part[1]] - angles[part[0]] < 1e-8;
            cycles.add(rows.period(doubled ? Arrays.copyOfRange(part, 1, part.length) : part, period, remedy));
            from = to;
        }
        return cycles;
    }

    private static Cycle choose(Table table, List<Cycle> cycles, Options options) {
        Cycle first = cycles.get(0);
        if (options.which.equals("worst")) {
            return Collections.max(cycles, Comparator.comparingDouble(Cycle::peak));
        }
        if (options.which.equals("mean")) {
            double[] mean = new double[first.angles.length];
            for (Cycle cycle : cycles) {
                PeriodicCurve curve = cycle.curve(options.period);
                Arrays.setAll(mean, i -> mean[i] + curve.value(first.angles[i]) / cycles.size());
            }
            return new Cycle(first.angles, mean);
        }
        int number = options.which.matches("\\d{1,7}")
                ? Integer.parseInt(options.which)
                : options.which.isEmpty() && cycles.size() == 1 ? 1 : 0;
        if (number < 1 || number > cycles.size()) {
            throw Place.of(table.name)
                    .fault("the trace holds " + cycles.size() + (cycles.size() == 1 ? " cycle" : " cycles") + " of "
                            + Digits.degrees(options.period)
                            + "; choose with cycle = \"mean\", \"worst\" or a number from 1 to " + cycles.size());
        }
        return cycles.get(number - 1);
    }

    private static void warn(Table table, String column, Cycle cycle, PeriodicCurve curve, Options options) {
        double peak = cycle.peak();
        for (int i = 1; i + 1 < cycle.angles.length; i++) {
            double before = cycle.pressures[i] - cycle.pressures[i - 1];
            double after = cycle.pressures[i] - cycle.pressures[i + 1];
            if (before * after > 0
                    && Math.min(Math.abs(before), Math.abs(after)) > 0.2 * peak
                    && cycle.angles[i + 1] - cycle.angles[i - 1] < Math.toRadians(5)) {
                table.warnings.add(
                        "the row of " + table.name + " at " + Digits.degrees(cycle.angles[i] + options.firingTdc)
                                + " stands far from both its neighbours; if it is a glitch, remove it");
                return;
            }
        }
        int top = IntStream.range(0, cycle.angles.length)
                .filter(i -> cycle.pressures[i] == peak)
                .findFirst()
                .orElseThrow();
        double late = Angles.wrap(cycle.angles[top] - options.peakDue + options.period / 2, options.period)
                - options.period / 2;
        // A compressor holds its peak from well before dead centre, so the pressure there is asked about too.
        if (Math.abs(late) > Math.toRadians(45) && curve.value(options.peakDue) < 0.7 * peak) {
            double likely = Math.PI / 2 * Math.rint((options.firingTdc + late) / (Math.PI / 2));
            table.warnings.add("the peak of " + table.name + " is " + Digits.degrees(Math.abs(late))
                    + " from top dead centre; it probably needs firing_tdc = \""
                    + Digits.brief(Math.toDegrees(Angles.wrap(likely, options.period))) + " deg\"");
        }
        boolean fourStroke = options.period > 1.5 * Angles.TURN;
        if (peak < (fourStroke ? 10e5 : 1.2e5) || peak > (fourStroke ? 350e5 : 1000e5)) {
            table.warnings.add("the peak of " + table.name + " is " + Digits.significant(peak / 1e5, 3)
                    + " bar, which is implausible; if " + column + " is the right column, its unit is probably "
                    + (peak < 10e5
                            ? "a larger one (MPa for bar, or bar for kPa)"
                            : "a smaller one (bar for MPa, or kPa or psi for bar)"));
        }
        for (int i = 1; i < cycle.angles.length; i++) {
            double middle = (cycle.angles[i - 1] + cycle.angles[i]) / 2;
            if (Math.abs(2 * curve.value(middle) - cycle.pressures[i - 1] - cycle.pressures[i])
                    > Math.abs(cycle.pressures[i] - cycle.pressures[i - 1]) + 0.2 * peak) {
                table.warnings.add("the spline through " + table.name + " swings far from its rows near "
                        + Digits.degrees(middle + options.firingTdc)
                        + "; look there for rows that stand very close together");
                break;
            }
        }
        double[] sorted = Arrays.stream(cycle.pressures).sorted().toArray();
        if (sorted[sorted.length / 5] < 0.05e5 && peak > 1.2e5) {
            table.warnings.add(
                    table.name
                            + " stays near or below zero for much of the cycle, which an absolute pressure cannot; it probably needs gauge = true");
        }
    }
}
