package org.journalorbit.input.internal;

import org.journalorbit.analysis.internal.Keys;

/** What a table's column can hold, and the names by which a header may call it. */
enum Role {
    ANGLE(
            Dimension.ANGLE,
            "(crank|crankshaft|shaft|cycle)?(angle|ang|deg|degrees)|crank|ca|cad|theta|θ|phi|φ|alpha|α|kw|kurbelwinkel|winkel|angulo|angolo"),
    TIME(Dimension.TIME, "t|time|zeit|temps|tiempo"),
    X(
            Dimension.FORCE,
            "(bearing)?(f|w|p|r|force|load|kraft)?x(force|load|component)?|(f|force|load)?horizontal(force|load)?"),
    Y(
            Dimension.FORCE,
            "(bearing)?(f|w|p|r|force|load|kraft)?y(force|load|component)?|(f|force|load)?vertical(force|load)?"),
    MAGNITUDE(
            Dimension.FORCE,
            "(bearing|resultant|total)?(f|w|force|load|kraft|last)(magnitude|mag|res)?|magnitude|mag|resultant|betrag"),
    DIRECTION(
            Dimension.ANGLE,
            "(f|w|force|load)?(direction|dir)|(f|w|force|load)(angle|phase)|phase|richtung|gamma|γ|psi|ψ"),
    JOURNAL_SPEED(Dimension.SPEED, "(journal|shaft)(speed|rpm|omega)|(speed|omega|ω)(journal|j)"),
    SLEEVE_SPEED(Dimension.SPEED, "(sleeve|bush|bearing|housing)(speed|rpm|omega)|(speed|omega|ω)(sleeve|bush|s|b)"),
    PRESSURE(
            Dimension.PRESSURE,
            "(abs|absolute|gauge)?(in)?(cyl|cylinder|zyl|zylinder)?\\d*(p|press|pressure|druck|pression)(cyl|cylinder|zyl|z|c)?\\d*(abs|absolute|gauge)?"),
    DEVIATION(Dimension.LENGTH, "(radial)?(deviation|dev|gap|profile|roundness|wear|dr)|abweichung"),
    ORBIT_X(Dimension.LENGTH, "(e|eps|epsilon|ε|position|pos|journal)?x"),
    ORBIT_Y(Dimension.LENGTH, "(e|eps|epsilon|ε|position|pos|journal)?y");

    final Dimension dimension;
    private final String names;

    Role(Dimension dimension, String names) {
        this.dimension = dimension;
        this.names = names;
    }

    /** The role's name under {@code columns} in a case. */
    String key() {
        return Keys.of(this).replace("orbit_", "");
    }

    /** Whether a column is called by one of this role's names, and has no unit of another kind. */
    boolean fits(Column column) {
        boolean otherKind = dimension.unit(column.unit()).isEmpty()
                && Dimension.of(column.unit()).isPresent();
        return !otherKind && !column.bareName().isEmpty() && column.bareName().matches(names);
    }
}
