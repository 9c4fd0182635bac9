package org.journalorbit.input.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a table's data start, and what its columns are called. Titles, comments and export details may stand above
 * the names, and a row of units below them.
 *
 * @param columns those that hold numbers or have a name
 * @param numeric the columns that hold numbers in most rows
 * @param row the row of names, or the first of data where there is none
 */
record Header(List<Column> columns, BitSet numeric, Row row, long firstDataLine) {
    private static final int MOST_ROWS_ABOVE = 500;
    private static final int ROWS_OF_PROOF = 30;

    static Header of(RowSource source, String name, List<Role> roles, Collection<String> askedNames) {
        List<Row> head = new ArrayList<>();
        Map<BitSet, Integer> counts = new LinkedHashMap<>();
        BitSet numeric = new BitSet();
        source.visit(row -> {
            head.add(row);
            BitSet numbers = row.isComment() ? new BitSet() : row.numbers();
            int alike = numbers.cardinality() < 2 ? 0 : counts.getOrDefault(numbers, 0) + 1;
            if (alike > counts.getOrDefault(numeric, 0)) {
                numeric.clear();
                numeric.or(numbers);
            }
            counts.put(numbers, alike);
            return head.size() < MOST_ROWS_ABOVE && alike < ROWS_OF_PROOF;
        });
        if (numeric.isEmpty()) {
            throw Place.of(name)
                    .fault((head.isEmpty() ? "the file is empty" : "no rows of numbers were found") + "; "
                            + source.remedyForNoTable());
        }
        return new Search(source, head, numeric, roles, askedNames).header();
    }

    boolean hasNames() {
        return columns.stream().anyMatch(column -> !column.bareName().isEmpty());
    }

    private record Search(
            RowSource source, List<Row> head, BitSet numeric, List<Role> roles, Collection<String> askedNames) {
        Header header() {
            int start = 0;
            while (!isRun(start, Math.min(3, (int) head.stream()
                    .filter(row -> shared(row) == numeric.cardinality())
                    .count()))) {
                start++;
            }
            int names = -1;
            int mostKnown = 0;
            for (int i = Math.max(0, start - 12); i < start; i++) {
                int known = known(head.get(i));
                if (known > 0 && known >= mostKnown) {
                    mostKnown = known;
                    names = i;
                }
            }
            // A first row with a bad cell is still data, to be refused, and not one more title to be passed over.
            for (int i = start - 1;
                    i > names && (names >= 0 || shared(head.get(i)) >= numeric.cardinality() - 1);
                    i--) {
                start = shared(head.get(i)) > 0 ? i : start;
            }
            for (int i = start - 1; i >= Math.max(0, start - 2) && names < 0; i--) {
                names = cells(head.get(i)).size() == numeric.length()
                                && !isUnits(head.get(i))
                                && !head.get(i).isComment()
                        ? i
                        : -1;
            }
            List<Column> columns = new ArrayList<>(named(names < 0 ? List.of() : cells(head.get(names))));
            for (int i = Math.max(names < 0 ? start - 1 : names - 1, 0); i < start; i++) {
                if (i != names && isUnits(head.get(i))) {
                    addUnits(columns, head.get(i));
                }
            }
            return new Header(
                    List.copyOf(columns),
                    numeric,
                    head.get(names < 0 ? start : names),
                    head.get(start).line());
        }

        /** Whether so many rows of data follow, or failing that whether this is the last row of data. */
        private boolean isRun(int from, int length) {
            List<Row> rest = head.subList(from, head.size());
            return shared(head.get(from)) == numeric.cardinality()
                    && (rest.stream().limit(length).allMatch(row -> shared(row) > 0)
                            || rest.stream().skip(1).noneMatch(row -> shared(row) == numeric.cardinality()));
        }

        /** How many of the numeric columns hold a number in this row. */
        private int shared(Row row) {
            BitSet numbers = row.isComment() ? new BitSet() : row.numbers();
            numbers.and(numeric);
            return numbers.cardinality();
        }

        private int known(Row row) {
            List<String> cells = cells(row);
            if (cells.size() < 2
                    || (source.isSpaced() && cells.size() != numeric.length())
                    || shared(row) == numeric.cardinality()) {
                return 0;
            }
            int known = (int) named(cells).stream()
                    .filter(column -> numeric.get(column.index()) && isKnown(column))
                    .count();
            // "deg" is a name as well as a unit, and "Load, 600" is a detail of the export.
            return known == 1 && (isUnits(row) || row.numbers().cardinality() == 1) ? 0 : known;
        }

        private boolean isKnown(Column column) {
            for (Role role : roles) {
                if (role.fits(column)) {
                    return true;
                }
            }
            return askedNames.stream().anyMatch(column::isCalled);
        }

        private List<Column> named(List<String> cells) {
            List<Column> columns = new ArrayList<>();
            for (int i = 0; i < Math.max(cells.size(), numeric.length()); i++) {
                columns.add(Column.of(i, i < cells.size() ? cells.get(i) : ""));
            }
            return columns;
        }

        private boolean isUnits(Row row) {
            List<String> cells = cells(row);
            long units = numeric.stream()
                    .filter(i -> i < cells.size() && Dimension.of(cells.get(i)).isPresent())
                    .count();
            return units >= Math.min(2, numeric.cardinality() - 1)
                    && row.numbers().isEmpty();
        }

        private void addUnits(List<Column> columns, Row row) {
            List<String> cells = cells(row);
            for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
                Column column = columns.get(i);
                String unit = cells.get(i).replaceAll("^[\\[(]|[\\])]$|^-+$", "");
                Optional<Dimension> kind = Dimension.of(column.unit());
                if (kind.isEmpty() && !unit.isEmpty()) {
                    columns.set(i, column.withUnit(unit));
                } else if (kind.isPresent()
                        && kind.get().unit(unit).isPresent()
                        && !kind.get().unit(unit).equals(kind.get().unit(column.unit()))) {
                    throw source.place(row, i)
                            .fault("this unit contradicts " + column.label() + "; keep one of the two");
                }
            }
        }

        /** A row's cells without a comment's mark, and with the words of a spaced name put together again. */
        private List<String> cells(Row row) {
            List<String> cells = new ArrayList<>(row.cells());
            if (row.isComment()) {
                cells.set(0, cells.get(0).replaceFirst("^[#%!/*]+\\s*", ""));
            }
            if (!source.isSpaced()) {
                return cells;
            }
            cells.removeIf(String::isEmpty);
            for (int i = cells.size() - 1; i > 0 && cells.size() > numeric.length(); i--) {
                if ("[(".indexOf(cells.get(i).charAt(0)) >= 0) {
                    cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
                }
            }
            for (int i = 0; i + 1 < cells.size() && cells.size() > numeric.length() && i < 40; i++) {
                if (isKnown(Column.of(i, cells.get(i) + " " + cells.get(i + 1)))
                        && Column.of(i, cells.get(i)).unit().isEmpty()) {
                    cells.set(i, cells.get(i) + " " + cells.remove(i + 1));
                    i--;
                }
            }
            return cells;
        }
    }
}
