package org.journalorbit.input.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.journalorbit.analysis.internal.ReferenceOrbit;
import org.journalorbit.bearing.Profile;
import org.journalorbit.numeric.internal.Angles;

/** Reads the tables that hold lengths: a roundness trace, and a reference orbit. */
final class ShapeTables {
    private static final int MOST_ORBIT_POINTS = 20_000;

    private ShapeTables() {}

    /** A bore's shape, with the greatest size of what it adds to the gap. */
    record Roundness(Profile profile, double greatest, List<String> warnings) {}

    static Roundness roundness(TableRequest request) {
        Table table = new Table(request, List.of(Role.ANGLE, Role.DEVIATION));
        table.findAbscissa(false);
        if (!table.find(Role.DEVIATION)) {
            if (table.unclaimed().size() != 1) {
                throw table.fault(
                        "it is not clear which column is the bore's deviation; name it, like columns = { deviation = 2 }");
            }
            table.choose(Role.DEVIATION, table.unclaimed().get(0));
        }
        Map<Role, double[]> values = table.read();
        double[] angles = Objects.requireNonNull(values.get(Role.ANGLE));
        CycleRows cycle = new CycleRows(table, table.column(Role.ANGLE), angles);
        int[] rows = cycle.period(cycle.rising(values.values()), Angles.TURN, "give one whole turn");
        double[] gaps = CycleRows.pick(Objects.requireNonNull(values.get(Role.DEVIATION)), rows);
        return new Roundness(
                Profile.measured(CycleRows.pick(angles, rows), gaps),
                Arrays.stream(gaps).map(Math::abs).max().orElseThrow(),
                List.copyOf(table.warnings));
    }

    /** @param clearance by which to scale a table of eccentricity ratios, or NaN for a table of lengths */
    static ReferenceOrbit orbit(TableRequest request, double clearance) {
        Table table = new Table(request, List.of(Role.ANGLE, Role.ORBIT_X, Role.ORBIT_Y));
        table.find(Role.ANGLE);
        table.find(Role.ORBIT_X);
        table.find(Role.ORBIT_Y);
        List<Column> left = table.unclaimed();
        if (table.isOrdered()
                && !table.has(Role.ORBIT_X)
                && !table.has(Role.ORBIT_Y)
                && (left.size() == 2 || (left.size() == 3 && !table.has(Role.ANGLE)))) {
            List<Role> roles = List.of(Role.ANGLE, Role.ORBIT_X, Role.ORBIT_Y).subList(3 - left.size(), 3);
            IntStream.range(0, left.size()).forEach(i -> table.choose(roles.get(i), left.get(i)));
        }
        if (!table.has(Role.ORBIT_X) || !table.has(Role.ORBIT_Y)) {
            throw table.fault(
                    "it is not clear which columns are the journal's x and y; name them, like columns = { angle = 1, x = 2, y = 3 }");
        }
        List<Role> roles = Stream.of(Role.ANGLE, Role.ORBIT_X, Role.ORBIT_Y)
                .filter(table::has)
                .toList();
        List<double[]> values = table.read(
                roles.stream().map(table::column).toList(),
                roles.stream()
                        .map(role -> role == Role.ANGLE || Double.isNaN(clearance)
                                ? table.unit(table.column(role), role.dimension)
                                : new Dimension.Unit(clearance, 0, false, false))
                        .toList());
        if (values.get(0).length > MOST_ORBIT_POINTS) {
            throw table.fault("a reference orbit may have 20000 points at most; thin it out");
        }
        return new ReferenceOrbit(
                table.has(Role.ANGLE) ? values.get(0) : new double[0],
                values.get(values.size() - 2),
                values.get(values.size() - 1));
    }
}
