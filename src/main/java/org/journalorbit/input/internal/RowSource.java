package org.journalorbit.input.internal;

import java.util.function.Predicate;

/** The rows of a text table or a worksheet, which can be gone through more than once. */
interface RowSource {
    /** Gives each row that is not empty, until the visitor returns false. */
    void visit(Predicate<Row> visitor);

    Place place(Row row, int column);

    /** What to do when it holds no table. */
    default String remedyForNoTable() {
        return "a table needs at least two columns, parted by commas, semicolons, tabs or spaces";
    }

    /** Whether only spaces part the cells, so that a header's names may have been cut into words. */
    default boolean isSpaced() {
        return false;
    }

    /** Whether commas part the cells, so that a point is surely a decimal mark. */
    default boolean isCommaSeparated() {
        return false;
    }
}
