package org.journalorbit.input.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. */
final class SheetRows implements RowSource {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    private final Path path;
    private final List<String> names;
    private final int index;
    private final String name;

    /** @param sheet its name or its number from 1; empty for the first */
    SheetRows(Path path, String sheet, List<String> warnings) {
        this.path = path;
        names = sheetNames();
        int found = IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(sheet))
                .findFirst()
                .orElse(sheet.isEmpty() ? 0 : sheet.matches("\\d{1,4}") ? Integer.parseInt(sheet) - 1 : -1);
        if (found < 0 || found >= names.size()) {
            throw Place.of(path.toString())
                    .fault("no sheet " + Place.quote(sheet) + "; the sheets are " + String.join(", ", names));
        }
        index = found;
        name = path + " [" + names.get(index) + "]";
        if (sheet.isEmpty() && names.size() > 1) {
            warnings.add(path.getFileName() + " has the sheets " + String.join(", ", names)
                    + ", and the first was read; choose one with sheet");
        }
    }

    private List<String> sheetNames() {
        try (ZipFile zip = new ZipFile(path.toFile());
                ReadableWorkbook book = new ReadableWorkbook(path.toFile())) {
            if (zip.stream().mapToLong(ZipEntry::getSize).sum() > MOST_UNPACKED_BYTES) {
                throw Place.of(path.toString()).fault("the workbook unpacks to more than 1 GB; save the sheet alone");
            }
            return book.getSheets().map(Sheet::getName).toList();
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    private InputException unreadable(Exception cause) {
        return cause instanceof InputException known
                ? known
                : Place.of(path.toString()).fault("this is no readable .xlsx workbook; save it again as .xlsx or CSV");
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        try (ReadableWorkbook book = new ReadableWorkbook(path.toFile());
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        book.getSheet(index).orElseThrow().openStream()) {
            Iterator<Row> each = rows.map(row -> Row.of(
                            row.getRowNum(), row.stream().map(SheetRows::text).toArray(String[]::new)))
                    .iterator();
            boolean more = true;
            while (more && each.hasNext()) {
                Row row = each.next();
                more = row.cells().isEmpty() || visitor.test(row);
            }
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** A stored number gets an exponent, so that its point cannot be taken for a thousands separator. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getRawValue() == null) {
            return "";
        }
        String raw = cell.getRawValue();
        return cell.getValue() instanceof BigDecimal && raw.contains(".") && !raw.contains("E") && !raw.contains("e")
                ? raw + "e0"
                : raw;
    }

    @Override
    public String remedyForNoTable() {
        return "the sheet " + Place.quote(names.get(index)) + " was read, and a table needs at least two columns"
                + (names.size() > 1
                        ? "; give sheet beside the file's name, as one of " + String.join(", ", names)
                        : "");
    }

    @Override
    public Place place(Row row, int column) {
        int before =
                IntStream.range(0, column).map(i -> row.cell(i).length() + 3).sum();
        return new Place(name, row.line(), before + 1, String.join(" | ", row.cells()));
    }
}
