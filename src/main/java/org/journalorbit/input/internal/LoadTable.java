package org.journalorbit.input.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.journalorbit.load.LoadDiagram;
import org.journalorbit.numeric.internal.Angles;
import org.journalorbit.numeric.internal.Digits;

/**
 * A load diagram from a table, and what was doubtful about it.
 *
 * @param speed the crank speed on which its reading rests, or NaN if it has no times or speeds
 */
record LoadTable(
        LoadDiagram diagram, boolean hasJournalSpeed, boolean hasSleeveSpeed, double speed, List<String> warnings) {
    private static final List<Role> ROLES = List.of(
            Role.ANGLE,
            Role.TIME,
            Role.X,
            Role.Y,
            Role.MAGNITUDE,
            Role.DIRECTION,
            Role.JOURNAL_SPEED,
            Role.SLEEVE_SPEED);
    private static final String COLUMNS = "columns = { angle = 1, x = 2, y = 3 }";

    /**
     * @param period as a crank angle, or NaN for 360° or 720°, whichever the rows cover
     * @param sign −1 for a table of the film's reaction on the journal
     * @param speed the crank speed at which the table's times and speeds hold
     */
    static LoadTable read(TableRequest request, double period, boolean smooth, double sign, double speed) {
        Table table = new Table(request, ROLES);
        Role abscissa = table.findAbscissa(true);
        table.find(Role.JOURNAL_SPEED);
        table.find(Role.SLEEVE_SPEED);
        findForces(table);
        Map<Role, double[]> values = table.read();
        double[] angles =
                scaled(Objects.requireNonNull(values.get(abscissa)), abscissa == Role.TIME ? Math.abs(speed) : 1);
        double[] x = values.getOrDefault(Role.X, values.getOrDefault(Role.MAGNITUDE, new double[angles.length]))
                .clone();
        double[] y = values.getOrDefault(Role.Y, new double[angles.length]).clone();
        double[] direction = values.get(Role.DIRECTION);
        if (direction != null) {
            checkDirection(table, abscissa, direction);
        }
        for (int i = 0; i < angles.length && direction != null; i++) {
            y[i] = x[i] * Math.sin(direction[i]);
            x[i] *= Math.cos(direction[i]);
        }
        CycleRows cycle = new CycleRows(table, table.column(abscissa), angles);
        int[] rising = cycle.rising(values.values());
        double used = !Double.isNaN(period)
                ? period
                : cycle.span(rising) <= Angles.TURN + cycle.slack(rising) ? Angles.TURN : 2 * Angles.TURN;
        int[] rows = cycle.period(
                rising,
                used,
                abscissa == Role.TIME
                        ? "check speed, which turns the times into crank angle, or give period"
                        : cycle.span(rising) < Math.toRadians(13)
                                ? "if the angles are in radians, give unit = { angle = \"rad\" }"
                                : "give one whole cycle, or state its period");
        cycle.checkClosure(rising, x);
        cycle.checkClosure(rising, y);
        double[] at = CycleRows.pick(angles, rows);
        x = scaled(CycleRows.pick(x, rows), sign);
        y = scaled(CycleRows.pick(y, rows), sign);
        LoadDiagram diagram = smooth ? LoadDiagram.spline(used, at, x, y) : LoadDiagram.linear(used, at, x, y);
        warnOfShape(table, diagram, x, y);
        double[] journal = values.get(Role.JOURNAL_SPEED);
        double[] sleeve = values.get(Role.SLEEVE_SPEED);
        diagram = journal == null
                ? diagram
                : diagram.withJournalSpeedRatios(scaled(CycleRows.pick(journal, rows), 1 / speed));
        diagram = sleeve == null
                ? diagram
                : diagram.withSleeveSpeedRatios(scaled(CycleRows.pick(sleeve, rows), 1 / speed));
        return new LoadTable(
                diagram,
                journal != null,
                sleeve != null,
                abscissa == Role.TIME || journal != null || sleeve != null ? speed : Double.NaN,
                List.copyOf(table.warnings));
    }

    private static void checkDirection(Table table, Role abscissa, double[] direction) {
        Column column = table.column(Role.DIRECTION);
        boolean rising = IntStream.range(1, direction.length).allMatch(i -> direction[i] > direction[i - 1]);
        if (abscissa == Role.TIME && rising && Role.ANGLE.fits(column) && !table.isStated(Role.DIRECTION)) {
            throw table.fault(column.label()
                    + " rises with the time, so it may be the crank angle or the load's direction; say which, with columns = { angle = "
                    + column.label() + " } or { direction = " + column.label() + " }");
        }
        double widest =
                Math.toDegrees(Arrays.stream(direction).map(Math::abs).max().orElse(0));
        if (column.unit().isEmpty() && widest > 0 && widest <= 6.3) {
            table.warnings.add(column.label() + " in " + table.name + " was read in degrees, and stays within "
                    + Digits.brief(widest) + "; if it is in radians, put [rad] in its heading");
        }
    }

    private static double[] scaled(double[] values, double factor) {
        double[] scaled = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = values[i] * factor;
        }
        return scaled;
    }

    private static void findForces(Table table) {
        if (!table.has(Role.MAGNITUDE) && !table.has(Role.DIRECTION)) {
            boolean x = table.find(Role.X);
            boolean y = table.find(Role.Y);
            if (x && y) {
                return;
            }
            if (x || y) {
                findPartner(table, x ? Role.X : Role.Y, x ? Role.Y : Role.X);
                return;
            }
        }
        boolean named = table.find(Role.MAGNITUDE);
        table.find(Role.DIRECTION);
        List<Column> left = table.unclaimed();
        if (!named
                && !left.isEmpty()
                && (table.isOrdered()
                        || left.size() == 1
                        || (left.size() == 2 && left.get(1).measures(Dimension.ANGLE)))) {
            boolean cartesian =
                    left.size() == 2 && !left.get(1).measures(Dimension.ANGLE) && !table.has(Role.DIRECTION);
            if (left.size() <= 2) {
                table.choose(cartesian ? Role.X : Role.MAGNITUDE, left.get(0));
            }
            if (cartesian) {
                table.choose(Role.Y, left.get(1));
                return;
            }
        }
        if (!table.has(Role.MAGNITUDE)) {
            throw table.fault("it is not clear which columns are the forces"
                    + (left.isEmpty() ? "" : " among " + Table.labels(left)) + "; name them, like " + COLUMNS);
        }
        List<Column> angles = table.unclaimed().stream()
                .filter(column -> column.measures(Dimension.ANGLE) || Role.ANGLE.fits(column))
                .toList();
        if (!table.has(Role.DIRECTION) && angles.size() == 1) {
            table.choose(Role.DIRECTION, angles.get(0));
        } else if (!table.has(Role.DIRECTION)
                && (!angles.isEmpty() || !mayBeForces(table, Role.MAGNITUDE).isEmpty())) {
            throw table.fault("it is not clear whether "
                    + table.column(Role.MAGNITUDE).label() + " is the whole load; name the columns, like " + COLUMNS
                    + ", or list just two, like columns = [1, 2]");
        } else if (!table.has(Role.DIRECTION)) {
            List<Column> unknown = table.unclaimed().stream()
                    .filter(column -> column.unit().isEmpty())
                    .toList();
            if (!unknown.isEmpty()) {
                table.warnings.add(table.column(Role.MAGNITUDE).label() + " in " + table.name
                        + " was read as the whole load, along x; if its direction or a second force is among "
                        + Table.labels(unknown) + ", name that under columns");
            }
        }
    }

    /** Where the known force has its unit from the case, any column without one may be a force too. */
    private static List<Column> mayBeForces(Table table, Role known) {
        return table.unclaimed().stream()
                .filter(column -> column.measures(Dimension.FORCE)
                        || (column.unit().isEmpty()
                                && table.column(known).unit().isEmpty()))
                .toList();
    }

    private static void findPartner(Table table, Role found, Role missing) {
        List<Column> others = mayBeForces(table, found);
        if (others.size() == 1 && table.isOrdered()) {
            table.choose(missing, others.get(0));
        } else if (others.isEmpty()) {
            table.warnings.add(table.name + " has " + table.column(found).label() + " but no " + missing.key()
                    + " force, which is taken as zero");
        } else {
            throw table.fault("no column is named as the " + missing.key() + " force; if it is "
                    + others.get(0).label() + ", give columns = { " + missing.key() + " = "
                    + others.get(0).label() + " }");
        }
    }

    private static void warnOfShape(Table table, LoadDiagram diagram, double[] x, double[] y) {
        double greatest = 0;
        double leastX = Double.POSITIVE_INFINITY;
        double widestY = 0;
        for (int i = 0; i < x.length; i++) {
            greatest = Math.max(greatest, Math.sqrt(x[i] * x[i] + y[i] * y[i]));
            leastX = Math.min(leastX, x[i]);
            widestY = Math.max(widestY, Math.abs(y[i]));
        }
        if (diagram.greatest() > 1.08 * greatest) {
            table.warnings.add("the spline through " + table.name + " overshoots its greatest row by "
                    + Math.round(100 * (diagram.greatest() / greatest - 1))
                    + "%; add rows, or give interpolation = \"linear\"");
        }
        if (table.has(Role.Y)
                && table.column(Role.Y).heading().isEmpty()
                && table.column(Role.Y).unit().isEmpty()
                && leastX >= 0) {
            double written = table.unit(table.column(Role.Y), Dimension.FORCE).fromSi(widestY);
            if (written > 150 && written <= 360) {
                table.warnings.add(
                        table.name
                                + " has no header and was read as x and y; if it holds magnitude and direction, give columns = { magnitude = 2, direction = 3 }");
            }
        }
    }
}
