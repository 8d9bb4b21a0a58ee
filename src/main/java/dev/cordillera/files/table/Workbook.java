package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An Excel workbook, whose sheets are streamed as rows of text. A formula gives the value saved with it. */
final class Workbook implements AutoCloseable {
    /** The parts of a number format that are shown as they stand, and its colours and locale. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]\\[]*+]|[\\\\_*].");

    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dDyY]");

    /** Excel allows no longer number format. */
    private static final int MAX_FORMAT_LENGTH = 255;

    /** The serial number of 9999-12-31, Excel's last date. */
    private static final double LAST_SERIAL_DATE = 2_958_465;

    /** A number with more decimals, or more trailing zeros, is written with an exponent. */
    private static final int MAX_PLAIN_SCALE = 30;

    private final ReadableWorkbook workbook;
    private final char decimalMark;

    /** Numbers are written with {@code mark}, so that they agree with those that the workbook holds as text. */
    Workbook(byte[] file, @Nullable DecimalMark mark) {
        ReadingOptions options =
                new ReadingOptions(WorkbookPackage.checked(file).hasStyles(), true);
        this.workbook = unlessDamaged(() -> new ReadableWorkbook(new ByteArrayInputStream(file), options));
        this.decimalMark = mark == DecimalMark.COMMA ? ',' : '.';
    }

    /** The sheet that is asked for, in any letter case, or else all that are visible. */
    List<Sheet> sheets(@Nullable String wanted) {
        List<Sheet> all =
                workbook.getSheets().filter(sheet -> sheet.getName() != null).toList();
        List<Sheet> chosen = all.stream()
                .filter(sheet -> wanted == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .toList();
        if (all.isEmpty()) {
            throw WorkbookPackage.damaged();
        }
        Require.that(
                !chosen.isEmpty(),
                "/sheet",
                "must name a sheet of the workbook, which has "
                        + FileText.listed(all.stream().map(Sheet::getName).toList()));
        Require.that(
                chosen.size() <= Limits.WORKBOOK_SHEETS,
                "/sheet",
                "is required: the workbook has more than " + Limits.WORKBOOK_SHEETS + " sheets to search");
        return chosen;
    }

    RowReader rows(Sheet sheet) {
        Iterator<Row> rows = unlessDamaged(() -> sheet.openStream().iterator());
        return new RowReader() {
            private int line;

            @Override
            public @Nullable TableRow next() {
                while (unlessDamaged(rows::hasNext)) {
                    Row row = rows.next();
                    line = Math.max(line + 1, row.getRowNum());
                    List<String> fields = fields(row, line);
                    if (!fields.isEmpty()) {
                        RowReader.requireWithinLimit(line);
                        return new TableRow(line, fields);
                    }
                }
                return null;
            }
        };
    }

    /** The fields up to the last that is not empty. */
    private List<String> fields(Row row, int line) {
        List<String> fields = new ArrayList<>();
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (!text.isBlank()) {
                int column = Objects.requireNonNull(cell).getColumnIndex();
                if (column >= Limits.CHAIN_COLUMNS || text.length() > Limits.CHAIN_FIELD_LENGTH) {
                    throw new InvalidInput(
                            "",
                            "row " + line + " has more than " + Limits.CHAIN_COLUMNS
                                    + " columns or a cell of more than " + Limits.CHAIN_FIELD_LENGTH
                                    + " characters; remove what is not needed");
                }
                while (fields.size() < column) {
                    fields.add("");
                }
                fields.add(FileText.clean(text));
            }
        }
        return fields.stream().allMatch(String::isEmpty) ? List.of() : fields;
    }

    /** A number keeps all its digits, whatever its format shows, and becomes a date or a percentage if it shows one. */
    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal stored) || !Double.isFinite(stored.doubleValue())) {
            return cell.getText();
        }
        double value = stored.doubleValue();
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        String codes = format.length() > MAX_FORMAT_LENGTH
                ? ""
                : LITERALS.matcher(format).replaceAll("");
        if (DAY_OR_YEAR.matcher(codes).find() && value >= 1 && value <= LAST_SERIAL_DATE) {
            return cell.asDate().toLocalDate().toString();
        }
        boolean percent = codes.contains("%");
        BigDecimal number =
                BigDecimal.valueOf(value).scaleByPowerOfTen(percent ? 2 : 0).stripTrailingZeros();
        String digits = Math.abs(number.scale()) > MAX_PLAIN_SCALE ? number.toString() : number.toPlainString();
        return digits.replace('.', decimalMark) + (percent ? "%" : "");
    }

    /** The library reports a malformed part by whatever exception its parsing runs into. */
    private static <T> T unlessDamaged(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            throw WorkbookPackage.damaged();
        }
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw WorkbookPackage.damaged();
        }
    }
}
