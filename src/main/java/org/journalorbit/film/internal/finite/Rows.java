package org.journalorbit.film.internal.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.journalorbit.bearing.Feed;
import org.journalorbit.bearing.internal.Bore;

/**
 * The rows of nodes along the shaft. Between feed edges they stand at Gauss points and carry Gauss weights, which
 * crowds them where the pressure falls to ambient. Each element's axial conductance is the one that makes a parabola
 * exact, so the short-bearing limit is met on any mesh.
 *
 * <p>Where the film is symmetric, only the rows above the plane of symmetry are kept.
 */
final class Rows {
    /** What lies below the first row. */
    enum Floor {
        EDGE,
        GROOVE,
        MIRROR
    }

    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    final int count;
    final double[] z;
    final double[] width;
    /** Per unit length, between row j and the one below; the last is to the outer edge. In 1/m. */
    final double[] conductance;

    final Floor floor;
    final double floorZ;
    /** How many such sets of rows make the bearing. */
    final int copies;

    /** A row, and the resistance between it and the ends of its share of the length. */
    private record Row(double z, double width, double below, double above) {}

    /** @param landsAreSymmetric whether a grooved bearing's land has the same conditions at both its edges */
    Rows(Bore bore, int along, boolean mayFold, boolean landsAreSymmetric) {
        List<Row> all = allRows(bore, along);
        int middle = all.size() / 2;
        boolean folded = mayFold && bore.isMirrored();
        boolean grooved = bore.lands() == 2;
        boolean quartered = folded
                && grooved
                && landsAreSymmetric
                && bore.isPrismatic()
                && bore.localFeeds().isEmpty();
        int first = !folded ? 0 : quartered ? middle + 1 + middle / 2 : grooved ? middle + 1 : middle;
        floor = !folded ? Floor.EDGE : grooved && !quartered ? Floor.GROOVE : Floor.MIRROR;
        floorZ = floor == Floor.EDGE
                ? -bore.length() / 2
                : floor == Floor.GROOVE ? bore.grooveWidth() / 2 : all.get(first).z;
        copies = !folded ? 1 : quartered ? 4 : 2;
        count = all.size() - first;
        z = new double[count];
        width = new double[count];
        conductance = new double[count + 1];
        for (int j = 0; j < count; j++) {
            Row row = all.get(first + j);
            z[j] = row.z;
            width[j] = row.width;
            conductance[j] = 1 / (row.below + (j > 0 ? all.get(first + j - 1).above : 0));
        }
        conductance[count] = 1 / all.get(all.size() - 1).above;
        if (floor == Floor.MIRROR) {
            width[0] /= 2;
            conductance[0] = 0;
        }
    }

    private static List<Row> allRows(Bore bore, int along) {
        TreeSet<Double> edges = new TreeSet<>(List.of(bore.length() / 2));
        if (bore.lands() == 2) {
            edges.add(bore.grooveWidth() / 2);
        }
        for (Feed feed : bore.localFeeds()) {
            double edge = feed.width() / 2;
            if (edge > bore.grooveWidth() / 2
                    && edge < bore.length() / 2
                    && edges.stream().allMatch(other -> Math.abs(other - edge) > 0.01 * bore.length())) {
                edges.add(edge);
            }
        }
        List<Double> stops = new ArrayList<>();
        for (double edge : edges) {
            stops.add(0, -edge);
            stops.add(edge);
        }
        List<Row> rows = new ArrayList<>();
        for (int s = 0; s + 1 < stops.size(); s++) {
            double half = (stops.get(s + 1) - stops.get(s)) / 2;
            double centre = stops.get(s) + half;
            boolean central = 2 * s + 2 == stops.size();
            if (central && bore.lands() == 2) {
                rows.add(new Row(0, 2 * half, 0, 0));
            } else {
                double points = along * Math.sqrt(2 * half / bore.landLength());
                addGaussRows(rows, centre, half, Math.max(3, (int) (points + 1e-6) | 1));
            }
        }
        return rows;
    }

    private static void addGaussRows(List<Row> rows, double centre, double half, int points) {
        GaussIntegrator rule = RULES.legendre(points);
        double face = -1;
        for (int j = 0; j < points; j++) {
            double at = rule.getPoint(j);
            double below = resistance(j > 0 ? rule.getPoint(j - 1) : -1, at, face) * (j > 0 ? 0.5 : 1);
            face += rule.getWeight(j);
            double above = resistance(at, j + 1 < points ? rule.getPoint(j + 1) : 1, face) * (j + 1 < points ? 0.5 : 1);
            rows.add(new Row(centre + half * at, half * rule.getWeight(j), half * below, half * above));
        }
    }

    /** The drop of ζ²/2 between two nodes over its flux at the face between them. */
    private static double resistance(double from, double to, double face) {
        return (to * to - from * from) / (2 * face);
    }
}
