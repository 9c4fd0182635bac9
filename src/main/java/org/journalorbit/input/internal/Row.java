package org.journalorbit.input.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A row of a table: its line in the file or sheet, and its trimmed cells with no empty ones at the end. */
record Row(long line, List<String> cells) {
    private static final List<String> COMMENT_MARKS = List.of("#", "%", "!", "//", "```", "*");

    static Row of(long line, String[] written) {
        int count = 0;
        for (int i = 0; i < written.length; i++) {
            written[i] = Numbers.trim(written[i]);
            count = written[i].isEmpty() ? count : i + 1;
        }
        return new Row(line, Arrays.asList(written).subList(0, count));
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** A spreadsheet's #N/A and Fortran's overflowing stars are bad numbers, not comments. */
    boolean isComment() {
        String first = cell(0);
        if (first.isEmpty() || "#%!/`*".indexOf(first.charAt(0)) < 0) {
            return false;
        }
        boolean badNumber =
                first.matches("#(N/A|NV|[A-Z/0]+[!?])|[#*]{3,}") && !numbers().isEmpty();
        return !badNumber && COMMENT_MARKS.stream().anyMatch(first::startsWith);
    }

    /** Which cells hold numbers. */
    BitSet numbers() {
        BitSet numbers = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            numbers.set(i, Numbers.isNumber(cells.get(i)));
        }
        return numbers;
    }
}
