package dev.cordillera.files.table;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Finds a table in a file: under the first separator that shows its header, or on the one worksheet that has it. */
public final class TableFile<H, T> {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final Pattern ALIGNMENT = Pattern.compile("(?m)^ ++| ++$|(?<= ) ++");
    private static final Pattern MARKUP = Pattern.compile("\\s*+(?:<[!?a-zA-Z]|\\{|\\[\\s*+[\\[{])");
    private static final String ZIP_SIGNATURE = "504b0304";

    private final TableFormat<H, T> format;
    private @Nullable InvalidInput headerFault;
    private @Nullable InvalidInput rowFault;
    private TableRow likeliestHeader = new TableRow(0, List.of());

    private TableFile(TableFormat<H, T> format) {
        this.format = format;
    }

    /** Reads delimited text or an Excel workbook, of which {@code sheet} may name the worksheet. */
    public static <H, T> T read(
            byte[] file, @Nullable String sheet, @Nullable DecimalMark mark, TableFormat<H, T> format) {
        Require.that(
                file.length <= Limits.CHAIN_BYTES,
                "",
                "the file has more than " + Limits.CHAIN_BYTES + " bytes; remove the columns or rows not needed");
        if (startsWith(file, ZIP_SIGNATURE)) {
            return new TableFile<>(format).readWorkbook(file, sheet, mark);
        }
        Require.that(
                !startsWith(file, "d0cf11e0"),
                "",
                "the file is an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
        Require.that(
                !startsWith(file, "1f8b"),
                "",
                "the file is compressed with gzip; unpack it, or send it with Content-Encoding: gzip");
        Require.that(!startsWith(file, "25504446"), "", "the file is a PDF; send the table as CSV or .xlsx");
        Require.that(sheet == null, "/sheet", "applies to a workbook, and the file is text; leave it out");
        return new TableFile<>(format).readText(FileText.decode(file));
    }

    /** The bytes that reading the file will go through: its length, or what a workbook inflates to. */
    public static long inflatedBytes(byte[] file) {
        return startsWith(file, ZIP_SIGNATURE) ? WorkbookPackage.statedBytes(file) : file.length;
    }

    private static boolean startsWith(byte[] file, String signature) {
        return HexFormat.of().formatHex(file, 0, Math.min(file.length, 4)).startsWith(signature);
    }

    private T readText(String text) {
        Require.that(!text.isBlank(), "", "the file is empty; send it, as CSV or .xlsx, as the request's body");
        for (char separator : SEPARATORS) {
            String delimited = separator == ' ' ? ALIGNMENT.matcher(text).replaceAll("") : text;
            Optional<Supplier<T>> reading =
                    reading(new Table(new CsvRecordReader(delimited, separator), separator, ""));
            if (reading.isPresent()) {
                return reading.get().get();
            }
        }
        Require.that(
                headerFault != null || !MARKUP.matcher(text).lookingAt(),
                "",
                "the file is HTML, XML or JSON; send a table with a header, as CSV or .xlsx");
        throw unrecognised();
    }

    private T readWorkbook(byte[] file, @Nullable String sheetName, @Nullable DecimalMark mark) {
        try (Workbook workbook = new Workbook(file, mark)) {
            List<String> recognised = new ArrayList<>();
            Optional<Supplier<T>> first = Optional.empty();
            for (Sheet sheet : workbook.sheets(sheetName)) {
                Optional<Supplier<T>> reading = reading(new Table(workbook.rows(sheet), ',', sheet.getName()));
                reading.ifPresent(found -> recognised.add(sheet.getName()));
                first = first.isPresent() ? first : reading;
            }
            Require.that(
                    recognised.size() < 2,
                    "/sheet",
                    "is required: several sheets hold such a table; set sheet to one of "
                            + FileText.listed(recognised));
            return first.orElseThrow(this::unrecognised).get();
        }
    }

    /** The work of reading a table, if it has the format's header. Otherwise notes what was wrong. */
    private Optional<Supplier<T>> reading(Table table) {
        try {
            Optional<H> header = format.header(table.firstRows());
            if (header.isPresent()) {
                return Optional.of(() -> format.read(header.get(), table));
            }
        } catch (InvalidInput fault) {
            headerFault = headerFault == null ? fault : headerFault;
        }
        rowFault = rowFault == null ? table.fault().orElse(null) : rowFault;
        if (table.separator() != ' ' || likeliestHeader.filled().size() < 2) {
            for (TableRow row : table.firstRows()) {
                likeliestHeader = isLikelierHeader(row) ? row : likeliestHeader;
            }
        }
        return Optional.empty();
    }

    /** A header is the first row with the most names, or in a file without names the first that is widest. */
    private boolean isLikelierHeader(TableRow row) {
        int moreNames = Long.compare(names(row), names(likeliestHeader));
        return moreNames > 0 || (moreNames == 0 && row.width() > likeliestHeader.width());
    }

    private static long names(TableRow row) {
        return row.filled().stream()
                .filter(field -> Character.isLetter(field.charAt(0)))
                .count();
    }

    private InvalidInput unrecognised() {
        if (headerFault != null) {
            return headerFault;
        }
        if (rowFault != null) {
            return rowFault;
        }
        String found = names(likeliestHeader) == 0
                ? "none of the first 100 rows has a column's name in it, so add a header, or label a matrix's corner"
                : "the columns on line " + likeliestHeader.line() + " (" + FileText.listed(likeliestHeader.filled())
                        + ") are not recognised, or have nothing readable under them";
        return new InvalidInput("", found + "; the header needs " + format.requiredColumns());
    }
}
