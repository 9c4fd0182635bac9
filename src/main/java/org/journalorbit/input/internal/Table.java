package org.journalorbit.input.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.journalorbit.analysis.internal.Keys;

/** A table file: finds which column plays which role, and reads those columns in SI. */
final class Table {
    static final long MOST_BYTES = 256L << 20;

    final List<String> warnings = new ArrayList<>();
    final String name;

    private final TableRequest request;
    private final RowSource source;
    private final Header header;
    private final Map<Role, Column> chosen = new EnumMap<>(Role.class);
    private final boolean listsRoles;
    private long[] lines = new long[0];

    /** @param roles all that the table may have */
    Table(TableRequest request, List<Role> roles) {
        this.request = request;
        name = request.file().toString();
        source = open();
        List<String> asked = new ArrayList<>(request.columns().values());
        asked.addAll(request.columnList());
        header = Header.of(source, name, roles, asked);
        for (Map.Entry<String, String> entry : request.columns().entrySet()) {
            List<String> keys = roles.stream().map(Role::key).toList();
            if (!keys.contains(entry.getKey())) {
                throw Place.of(name)
                        .fault("columns has no role " + Place.quote(entry.getKey()) + "; the roles are "
                                + String.join(", ", keys));
            }
            choose(roles.get(keys.indexOf(entry.getKey())), called(entry.getValue()));
        }
        listsRoles = chooseFromList(roles);
    }

    private RowSource open() {
        byte[] bytes = TextFile.bytes(request.file(), MOST_BYTES);
        if (bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ') {
            return new SheetRows(request.file(), request.sheet(), warnings);
        }
        if (bytes.length > 4 && ByteBuffer.wrap(bytes).getInt() == 0xD0CF11E0) {
            throw Place.of(name).fault("this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
        }
        if (!request.sheet().isEmpty()) {
            throw Place.of(name).fault("the case names a sheet, but this is no .xlsx workbook; leave sheet out");
        }
        return new TextRows(name, TextFile.decode(bytes, name).text());
    }

    /** A list of roles says what each column is, from the left. Any other list picks columns, and gives false. */
    private boolean chooseFromList(List<Role> roles) {
        List<String> list = request.columnList();
        List<String> keys = roles.stream().map(Role::key).toList();
        boolean ofRoles = !list.isEmpty()
                && list.stream().allMatch(entry -> entry.isEmpty() || keys.contains(entry))
                && !list.stream()
                        .allMatch(entry -> header.columns().stream().anyMatch(column -> column.isCalled(entry)));
        for (int i = 0; i < list.size(); i++) {
            if (ofRoles && !list.get(i).isEmpty()) {
                choose(roles.get(keys.indexOf(list.get(i))), called(String.valueOf(i + 1)));
            }
        }
        return ofRoles;
    }

    /** The columns that the case lists without roles, or else every column of numbers; less those already chosen. */
    List<Column> unclaimed() {
        Stream<Column> all = isListed()
                ? request.columnList().stream().map(this::called)
                : header.columns().stream().filter(column -> header.numeric().get(column.index()));
        return all.filter(column -> chosen.values().stream().noneMatch(taken -> taken.index() == column.index()))
                .toList();
    }

    private boolean isListed() {
        return !request.columnList().isEmpty() && !listsRoles;
    }

    /** Whether columns may be taken by their order: they have no names, or the case has listed them. */
    boolean isOrdered() {
        return !header.hasNames() || isListed();
    }

    private Column called(String wanted) {
        List<Column> columns = header.columns();
        int number = wanted.matches("\\d{1,5}") ? Integer.parseInt(wanted) : 0;
        if (number >= 1 && number <= columns.size()) {
            return columns.get(number - 1);
        }
        List<Column> exact = columns.stream()
                .filter(column -> column.heading().equals(wanted))
                .toList();
        List<Column> found = exact.isEmpty()
                ? columns.stream().filter(column -> column.isCalled(wanted)).toList()
                : exact;
        if (found.size() != 1) {
            throw fault(
                    found.isEmpty()
                            ? "no column " + Place.quote(wanted) + "; the columns are " + labels(columns)
                            : "several columns are called " + Place.quote(wanted) + "; give its number");
        }
        return found.get(0);
    }

    static String labels(List<Column> columns) {
        return columns.stream().limit(12).map(Column::label).collect(Collectors.joining(", "))
                + (columns.size() > 12 ? ", …" : "");
    }

    void choose(Role role, Column column) {
        if (chosen.values().stream().anyMatch(taken -> taken.index() == column.index())) {
            throw fault(column.label() + " is given two roles in columns");
        }
        chosen.put(role, column);
    }

    /** The unclaimed columns whose heading names a role, those with no numbers in them too. */
    List<Column> named(Role role) {
        List<Column> found = new ArrayList<>();
        for (Column column : isListed() ? unclaimed() : header.columns()) {
            if (role.fits(column) && chosen.values().stream().noneMatch(taken -> taken.index() == column.index())) {
                found.add(column);
            }
        }
        return found;
    }

    /** Gives a role to the one column that is named for it. Returns whether the role has a column. */
    boolean find(Role role) {
        List<Column> found = has(role) ? List.of() : named(role);
        if (found.size() > 1) {
            throw fault(labels(found) + " could each be the " + role.key() + "; choose with columns = { " + role.key()
                    + " = " + found.get(0).label() + " }");
        }
        if (found.size() == 1) {
            choose(role, found.get(0));
        }
        return has(role);
    }

    /** Finds the crank angle or the time: by name, or else as the first column, if nothing speaks against that. */
    Role findAbscissa(boolean mayBeTime) {
        List<Column> angles = has(Role.ANGLE) || has(Role.TIME) ? List.of() : named(Role.ANGLE);
        List<Column> cranks = angles.stream()
                .filter(column -> column.bareName().matches("crank.*|kurbel.*|cad?|kw"))
                .toList();
        if (cranks.size() == 1) {
            choose(Role.ANGLE, cranks.get(0));
        }
        // Beside a time and a magnitude, a bare "angle" is the load's direction.
        boolean polarInTime = mayBeTime
                && !named(Role.TIME).isEmpty()
                && !named(Role.MAGNITUDE).isEmpty()
                && named(Role.DIRECTION).isEmpty()
                && named(Role.X).isEmpty();
        if (has(Role.ANGLE) || (!has(Role.TIME) && !polarInTime && find(Role.ANGLE))) {
            return Role.ANGLE;
        }
        if (mayBeTime && find(Role.TIME)) {
            return Role.TIME;
        }
        List<Column> left = unclaimed();
        Column first = left.isEmpty() ? Column.of(0, "") : left.get(0);
        boolean timed =
                mayBeTime && (first.measures(Dimension.TIME) || request.units().containsKey("time"));
        if (left.isEmpty()
                || !(timed
                        || first.measures(Dimension.ANGLE)
                        || (first.unit().isEmpty() && (isOrdered() || left.size() == 2)))) {
            throw fault("no column is the " + (mayBeTime ? "crank angle or the time" : "angle")
                    + "; name it with columns = { angle = " + first.label() + " }");
        }
        choose(timed ? Role.TIME : Role.ANGLE, first);
        return timed ? Role.TIME : Role.ANGLE;
    }

    /** Whether the case itself gave a role its column. */
    boolean isStated(Role role) {
        return request.columns().containsKey(role.key()) || listsRoles;
    }

    boolean has(Role role) {
        return chosen.containsKey(role);
    }

    Column column(Role role) {
        return Objects.requireNonNull(chosen.get(role));
    }

    /** A column's unit, from its heading or from the case; angles default to degrees. */
    Dimension.Unit unit(Column column, Dimension dimension) {
        boolean main = dimension != Dimension.ANGLE && dimension != Dimension.TIME && dimension != Dimension.SPEED;
        String stated = request.units()
                .getOrDefault(Keys.of(dimension), main ? request.units().getOrDefault("", "") : "");
        Optional<Dimension.Unit> fromCase = dimension.unit(stated);
        Optional<Dimension.Unit> fromHeading = dimension.unit(column.unit());
        if (!stated.isEmpty() && fromCase.isEmpty()) {
            throw Place.of(name)
                    .fault("the case gives the unit " + Place.quote(stated) + ", which is not that of "
                            + dimension.noun() + " such as " + dimension.usualUnit());
        }
        if (fromHeading.isEmpty()
                && column.unit().length() > 1
                && Dimension.of(column.unit()).isPresent()) {
            throw source.place(header.row(), column.index())
                    .fault(column.label() + " is in " + column.unit() + ", and " + dimension.noun()
                            + " is needed; correct the unit, or choose another column");
        }
        if (fromCase.isPresent()
                && fromHeading.isPresent()
                && fromCase.get().factor() != fromHeading.get().factor()) {
            throw source.place(header.row(), column.index())
                    .fault("the table says " + column.unit() + " and the case says unit = " + Place.quote(stated)
                            + "; correct one of them");
        }
        if (fromCase.isPresent() && fromHeading.isEmpty() && !column.unit().isEmpty()) {
            warnings.add(column.label() + " in " + name + " was read in " + stated + ", as the case says; its own "
                    + Place.quote(column.unit()) + " is no known unit");
        }
        if (fromHeading.isPresent() || fromCase.isPresent()) {
            return fromHeading.isPresent() ? fromHeading.get() : fromCase.get();
        }
        // A degree sign from another code page arrives as some other sign.
        if (dimension == Dimension.ANGLE && column.unit().chars().allMatch(c -> c > 127 || c == '?' || c == '-')) {
            return Dimension.ANGLE.unit("deg").orElseThrow();
        }
        String example = "\"" + dimension.usualUnit() + "\"";
        throw source.place(header.row(), column.index())
                .fault(column.label()
                        + (column.unit().isEmpty()
                                ? " has no unit"
                                : " has a unit, " + Place.quote(column.unit()) + ", that is not known for "
                                        + dimension.noun())
                        + "; put it in the header, like [" + dimension.usualUnit() + "], or give unit = "
                        + (main ? example : "{ " + Keys.of(dimension) + " = " + example + " }")
                        + " beside the file's name");
    }

    /** Reads every chosen column, in SI. */
    Map<Role, double[]> read() {
        List<Role> roles = new ArrayList<>(chosen.keySet());
        List<Column> columns = new ArrayList<>(chosen.values());
        List<Dimension.Unit> units = new ArrayList<>();
        for (Role role : roles) {
            units.add(unit(column(role), role.dimension));
        }
        List<double[]> values = read(columns, units);
        Map<Role, double[]> byRole = new EnumMap<>(Role.class);
        for (int i = 0; i < roles.size(); i++) {
            byRole.put(roles.get(i), values.get(i));
        }
        return byRole;
    }

    /** The first column must be the abscissa. */
    List<double[]> read(List<Column> columns, List<Dimension.Unit> units) {
        Cells cells = new Cells(source, header, columns, request.decimalMark());
        List<double[]> values = cells.read();
        lines = cells.lines();
        for (int i = 0; i < values.size(); i++) {
            double[] column = values.get(i);
            for (int row = 0; row < column.length; row++) {
                column[row] = units.get(i).toSi(column[row]);
                if (!(Math.abs(column[row]) < 1e15)) {
                    throw fault(row, columns.get(i), "this value is impossibly large; it may stand for a missing one");
                }
            }
        }
        return values;
    }

    InputException fault(String message) {
        return source.place(header.row(), 0).fault(message);
    }

    /** A fault in a row that {@link #read} gave. */
    InputException fault(int row, Column column, String message) {
        Row[] found = {header.row()};
        source.visit(visited -> {
            found[0] = visited;
            return visited.line() < lines[row];
        });
        return source.place(found[0], column.index()).fault(message);
    }
}
