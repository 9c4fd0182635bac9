package org.journalorbit.input.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a text table, cut at whichever separator makes the most of them alike. */
final class TextRows implements RowSource {
    /** In order of preference where several fit. A space stands for any run of spaces and tabs. */
    private static final char[] SEPARATORS = {'\t', ';', '|', ' ', ','};

    private static final int SAMPLE_LINES = 40;
    private static final int LONGEST_LINE = 1 << 20;

    private final String name;
    private final String text;
    private final char separator;

    TextRows(String name, String text) {
        this.name = name;
        this.text = text;
        separator = bestSeparator(sample());
    }

    /** Lines from all through the file, so that no title or footer can outvote the data. */
    private String sample() {
        StringBuilder sample = new StringBuilder();
        int end = -1;
        for (int i = 0; i < SAMPLE_LINES; i++) {
            int from = Math.max(end + 1, text.lastIndexOf('\n', (int) ((long) text.length() * i / SAMPLE_LINES)) + 1);
            if (from >= text.length()) {
                break;
            }
            end = lineEnd(from);
            if (end - from > LONGEST_LINE) {
                throw Place.of(name).fault("a line is longer than a million characters; a table needs one row a line");
            }
            sample.append(text, from, end).append('\n');
        }
        return sample.toString();
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private char bestSeparator(String sample) {
        char best = ',';
        long bestScore = 0;
        for (char candidate : SEPARATORS) {
            if (sample.indexOf(candidate) < 0 && (candidate != ' ' || sample.indexOf('\t') < 0)) {
                continue;
            }
            Map<BitSet, Integer> counts = new HashMap<>();
            long[] score = {0};
            visit(sample, candidate, row -> {
                BitSet numbers = row.numbers();
                if (numbers.cardinality() >= 2) {
                    int alike = counts.getOrDefault(numbers, 0) + 1;
                    counts.put(numbers, alike);
                    score[0] = Math.max(
                            score[0],
                            1000L * alike - (row.cells().size() > numbers.cardinality() && candidate == ' ' ? 1 : 0));
                }
                return true;
            });
            if (score[0] > bestScore) {
                bestScore = score[0];
                best = candidate;
            }
        }
        return best;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        visit(text, separator, visitor);
    }

    private void visit(String source, char cut, Predicate<Row> visitor) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(cut)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(cut != ' ' && cut != '\t')
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        try (CSVParser parser =
                CSVParser.parse(withoutStrayQuotes(cut == ' ' ? source.replace('\t', ' ') : source), format)) {
            long line = 1;
            for (CSVRecord record : parser) {
                String[] cells = cut == ' '
                        ? record.stream().filter(cell -> !cell.isEmpty()).toArray(String[]::new)
                        : record.values();
                Row row = Row.of(line, cells);
                if (!row.cells().isEmpty() && !visitor.test(row)) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw Place.of(name).fault("the file cannot be read as a table; check its quotes");
        }
    }

    /** A title's lone quote would swallow every row after it. */
    private static String withoutStrayQuotes(String source) {
        int quotes = 0;
        for (int at = source.indexOf('"'); at >= 0; at = source.indexOf('"', at + 1)) {
            quotes++;
        }
        return quotes % 2 == 0 ? source : source.replace('"', ' ');
    }

    @Override
    public Place place(Row row, int column) {
        int from = 0;
        for (long line = 1; line < row.line() && from < text.length(); line++) {
            from = lineEnd(from) + 1;
        }
        String written = from < text.length() ? text.substring(from, lineEnd(from)) : "";
        int at = 0;
        for (int i = 0; i <= column; i++) {
            at = Math.max(at, written.indexOf(row.cell(i), at))
                    + (i < column ? row.cell(i).length() + 1 : 0);
        }
        return new Place(name, row.line(), at + 1, written);
    }

    @Override
    public boolean isSpaced() {
        return separator == ' ';
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }
}
