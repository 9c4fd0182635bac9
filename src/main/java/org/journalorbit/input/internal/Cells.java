package org.journalorbit.input.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads chosen columns as numbers. Every cell is read under both decimal marks until the table shows which it uses. */
final class Cells {
    static final int MOST_ROWS = 2_000_000;

    private static final int MOST_VALUES = 20_000_000;
    private static final int MOST_FAULTS = 5;
    private static final char[] MARKS = {'.', ','};

    private final RowSource source;
    private final Header header;
    private final List<Column> columns;
    /** By decimal mark, then by column. */
    private final double[][][] values;

    private final boolean[] possible;
    private final List<String> faults = new ArrayList<>();
    private long[] lines = new long[128];
    private int count;
    /** The first cell that the two marks read differently, and whether an abscissa is among such cells. */
    private @Nullable Row doubtfulRow;

    private int doubtfulColumn;
    private String doubtfulAbscissa = "";
    /** A row with no numbers, which is a footer only if no data follow. */
    private @Nullable Row textRow;

    Cells(RowSource source, Header header, List<Column> columns, String decimalMark) {
        this.source = source;
        this.header = header;
        this.columns = columns;
        values = new double[2][columns.size()][lines.length];
        possible = new boolean[] {!decimalMark.equals(","), !decimalMark.equals(".")};
    }

    List<double[]> read() {
        source.visit(row -> {
            if (row.line() >= header.firstDataLine() && !row.isComment()) {
                take(row);
            }
            return faults.size() < MOST_FAULTS;
        });
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n", faults));
        }
        if (count == 0) {
            throw source.place(header.row(), 0).fault("the chosen columns hold no numbers");
        }
        List<double[]> read = new ArrayList<>();
        for (double[] column : values[mark()]) {
            read.add(Arrays.copyOf(column, count));
        }
        return read;
    }

    long[] lines() {
        return lines;
    }

    private int mark() {
        Row row = doubtfulRow;
        if (!possible[0] || !possible[1] || row == null) {
            return possible[0] ? 0 : 1;
        }
        String cell = row.cell(doubtfulColumn);
        // No crank angle or time is written in thousands.
        if (!doubtfulAbscissa.isEmpty() || (source.isCommaSeparated() && !cell.contains(","))) {
            return doubtfulAbscissa.contains(",") ? 1 : 0;
        }
        throw source.place(row, doubtfulColumn)
                .fault(
                        Place.quote(cell) + " is ambiguous: its mark may be a decimal mark or a thousands separator,"
                                + " and no other cell tells; give the decimal mark as decimal = \".\" or decimal = \",\" beside the file's name");
    }

    private void take(Row row) {
        if (!hasNumber(row)) {
            boolean repeatsHeader = row.cells().equals(header.row().cells());
            boolean blank =
                    columns.stream().allMatch(column -> row.cell(column.index()).isEmpty());
            textRow = textRow == null && !repeatsHeader && !blank ? row : textRow;
            return;
        }
        if (textRow != null) {
            faults.add(source.place(textRow, 0)
                    .describe("a row of text stands among the numbers; remove it, or start it with #"));
            textRow = null;
        }
        int width = header.hasNames()
                ? header.row().cells().size()
                : header.numeric().length();
        if (Numbers.isNumber(row.cell(width))) {
            faults.add(source.place(row, width)
                    .describe("this row has more numbers than the table has columns; give every column a heading"
                            + (source.isCommaSeparated() || source.isSpaced()
                                    ? ", or use semicolons if a number holds a comma or a space"
                                    : "")));
        }
        makeRoom(row);
        for (int i = 0; i < columns.size(); i++) {
            take(row, i);
        }
        lines[count++] = row.line();
    }

    private boolean hasNumber(Row row) {
        for (Column column : columns) {
            if (Numbers.isNumber(row.cell(column.index()))) {
                return true;
            }
        }
        return false;
    }

    private void take(Row row, int i) {
        int index = columns.get(i).index();
        String cell = row.cell(index);
        double point = possible[0] ? Numbers.parse(cell, MARKS[0]) : Double.NaN;
        double comma = !possible[1]
                ? Double.NaN
                : possible[0] && cell.indexOf('.') < 0 && cell.indexOf(',') < 0 ? point : Numbers.parse(cell, MARKS[1]);
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            faults.add(source.place(row, index)
                    .describe(
                            cell.isEmpty()
                                    ? columns.get(i).label() + " has no value here; fill it in or remove the row"
                                    : Numbers.isNumber(cell)
                                            ? Place.quote(cell)
                                                    + " does not use the decimal mark of the rest of the table; use one mark throughout"
                                            : Place.quote(cell)
                                                    + " is not a finite number; correct it or remove the row"));
            return;
        }
        possible[0] = !Double.isNaN(point);
        possible[1] = !Double.isNaN(comma);
        values[0][i][count] = point;
        values[1][i][count] = comma;
        if (possible[0] && possible[1] && point != comma) {
            doubtfulAbscissa = i == 0 && (count < 3 || !doubtfulAbscissa.isEmpty()) ? cell : doubtfulAbscissa;
            doubtfulColumn = doubtfulRow == null ? index : doubtfulColumn;
            doubtfulRow = doubtfulRow == null ? row : doubtfulRow;
        }
    }

    private void makeRoom(Row row) {
        if (count == MOST_ROWS || (long) count * columns.size() > MOST_VALUES) {
            throw source.place(row, 0)
                    .fault("the table passes the limit of two million rows or twenty million values; thin it out");
        }
        if (count == lines.length) {
            lines = Arrays.copyOf(lines, 2 * count);
            for (double[][] underMark : values) {
                for (int i = 0; i < underMark.length; i++) {
                    underMark[i] = Arrays.copyOf(underMark[i], 2 * count);
                }
            }
        }
    }
}
