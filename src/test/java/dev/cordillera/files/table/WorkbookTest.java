package dev.cordillera.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.files.chain.ChainOptions;
import dev.cordillera.files.chain.ChainReader;
import dev.cordillera.fuzz.ChainTarget;
import dev.cordillera.fuzz.HistoryTarget;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Workbooks, written part by part as Excel writes them. */
class WorkbookTest {
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String HEADER = "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='B2' t='s'><v>1</v></c></row>";
    private static final String TABLE = HEADER
            + "<row r='3'><c r='A3' s='1'><v>46164</v></c><c r='B3' s='4'><v>4910.5000000000001</v></c></row>"
            + "<row r='5'><c r='A5' s='2'><v>46168.75</v></c><c r='B5'><f>B3+1</f><v>4.125</v></c><c r='XFD5' s='1'/></row>";
    private static final String NOTES = "<row r='1'><c r='A1' t='inlineStr'><is><t>Notes</t></is></c></row>";

    /** Any table under a row that begins with "Date", as lines of text. */
    private static final TableFormat<TableRow, List<String>> ROWS = new TableFormat<>() {
        @Override
        public Optional<TableRow> header(List<TableRow> firstRows) {
            return firstRows.stream().filter(row -> row.field(0).equals("Date")).findFirst();
        }

        @Override
        public List<String> read(TableRow header, Table table) {
            List<String> rows = new ArrayList<>();
            table.forEachRowBelow(header.line(), row -> rows.add(row.line() + ": " + String.join("|", row.fields())));
            return rows;
        }

        @Override
        public String requiredColumns() {
            return "a date";
        }
    };

    private static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder targets = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            names.append("<sheet name='Sheet %d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
            targets.append("<Relationship Id='r%d' Target='worksheets/sheet%<d.xml'/>".formatted(i));
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='" + TYPES + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/></Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><workbookPr/><sheets>"
                        + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + targets + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst><si><t>Date</t></si><si><r><t>Clo</t></r><r><t>se</t></r></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-409]dd\\-mmm\\-yy\\ h:mm'/>"
                        + "<numFmt numFmtId='165' formatCode='[Red]0 \"USD\"'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/>"
                        + "<xf numFmtId='164'/><xf numFmtId='10'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        parts.put("xl/printerSettings/printerSettings1.bin", "\1\2 not XML");
        return parts;
    }

    @Test
    void nameOfTheSheetGivesTheSideOfItsOptions() {
        Map<String, String> parts = parts(cells(1, "expiry", "strike", "price") + cells(2, "2026-09-18", "4500", "40"));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("Sheet 1", "Puts"));
        ChainOptions options = new ChainOptions(
                LocalDate.of(2026, 6, 12), null, 5000.0, 0.04, null, null, null, null, null, null, null, "Puts");

        assertThat(ChainReader.read(zip(parts), options)
                        .market()
                        .assets()
                        .get(0)
                        .quotes())
                .extracting(Quote::optionType)
                .containsExactly(OptionType.PUT);
    }

    private static String cells(int row, String... texts) {
        StringBuilder xml = new StringBuilder("<row r='" + row + "'>");
        for (int i = 0; i < texts.length; i++) {
            xml.append("<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>".formatted('A' + i, row, texts[i]));
        }
        return xml + "</row>";
    }

    private static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static List<String> read(Map<String, String> parts, String sheet) {
        return TableFile.read(zip(parts), sheet, null, ROWS);
    }

    private static String refusal(byte[] file, String sheet) {
        InvalidInput refusal = catchThrowableOfType(InvalidInput.class, () -> TableFile.read(file, sheet, null, ROWS));
        return refusal == null ? "not refused" : refusal.pointer() + " " + refusal.getMessage();
    }

    private static String refusalOfRow(String cells) {
        return refusal(zip(parts(HEADER + "<row r='3'>" + cells + "</row>")), null);
    }

    @Test
    void cellsAreReadAsWhatTheyShowWithAllTheirDigits() {
        String others =
                "<row r='6'><c r='A6' s='3'><v>0.2256</v></c><c r='C6' t='e'><v>#N/A</v></c><c r='D6'><v>1E-3</v></c></row>";

        assertThat(read(parts(TABLE + others), null))
                .containsExactly("3: 2026-05-22|4910.5", "5: 2026-05-26|4.125", "6: 22.56%||#N/A|0.001");
        assertThat(TableFile.read(zip(parts(TABLE)), null, DecimalMark.COMMA, ROWS))
                .contains("5: 2026-05-26|4,125");
    }

    @Test
    void datesMayCountFrom1904() {
        Map<String, String> parts = parts(TABLE.replace("46164", "44702"));
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<workbookPr/>", "<workbookPr date1904='1'/>"));

        assertThat(read(parts, null)).contains("3: 2026-05-22|4910.5");
    }

    @Test
    void theOneSheetWithATableIsFoundAndSeveralNeedAName() {
        Map<String, String> two = parts(TABLE, TABLE.replace("4.125", "7"));

        assertThat(read(parts(NOTES, TABLE, ""), null)).hasSize(2);
        assertThat(refusal(zip(two), null)).startsWith("/sheet").contains("'Sheet 1', 'Sheet 2'");
        assertThat(read(two, "sheet 2")).contains("5: 2026-05-26|7");
        assertThat(refusal(zip(two), "Prices")).startsWith("/sheet").contains("'Sheet 1', 'Sheet 2'");
        assertThat(refusal("Date\n".getBytes(StandardCharsets.UTF_8), "Prices"))
                .startsWith("/sheet")
                .contains("is text");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        byte[] whole = zip(parts(TABLE));

        assertThat(refusal(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0}, null))
                .contains(".xls");
        assertThat(refusal(zip(Map.of("chain.csv", "Date\n")), null)).contains("zip archive");
        assertThat(refusal(Arrays.copyOf(whole, whole.length / 2), null)).contains("cut short");
    }

    @Test
    void inflatedSizeIsLimitedWhateverTheDirectorySays() {
        Map<String, String> parts = parts(TABLE);
        parts.put(
                "xl/sharedStrings.xml", "<sst>" + "<si><t>Date</t></si>".repeat(Limits.WORKBOOK_BYTES / 20) + "</sst>");
        byte[] file = zip(parts);
        assertThat(refusal(file, null)).contains("inflates to more than 67108864 bytes");

        // In the directory, an entry's inflated size stands 22 bytes before its name.
        int name = new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("xl/sharedStrings.xml");
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(name - 22, 100);
        assertThat(refusal(file, null)).contains("damaged");
    }

    @Test
    void smallWorkbookCannotAskForMuchMemoryOrTime() {
        assertThat(refusalOfRow("<c t='s'><v>2000000000</v></c>")).contains("damaged");
        assertThat(refusalOfRow("<c r='ZZZZZZ3'><v>1</v></c>")).contains("damaged");
        assertThat(refusalOfRow("<c><v>" + "9".repeat(500_000) + "</v></c>")).contains("damaged");
        assertThat(refusalOfRow("<c/>".repeat(300_000))).contains("a row or a text of more than");
        assertThat(refusalOfRow("<c r='IW3'><v>1</v></c>")).contains("row 3", "256 columns");
        assertThat(refusalOfRow("<c><f t='array' ref='A1:A2'/></c>".repeat(25_000)))
                .contains("array formulas");
        assertThat(refusal(zip(parts("<row><c r='XFD1'/></row>".repeat(4000))), null))
                .contains("cells");
    }

    @Test
    void damagedWorkbookIsReadOrRefused() {
        List<String> damage = List.of(
                "",
                "0",
                "-1",
                "1e999",
                "99999999999",
                "s",
                "d",
                "row",
                "c",
                "v",
                "f",
                "si",
                "<",
                "'",
                "&",
                "A0",
                "\0",
                "shared");
        String chain = "<row><c t='str'><v>Strike</v></c><c s='1'><v>46500</v></c><c s='1'><v>46600</v></c></row>"
                + "<row><c><v>90</v></c><c s='3'><v>0.25</v></c><c s='3'><v>0.24</v></c></row>";
        Random random = new Random(11);
        int read = 0;
        int trials = 600;
        for (int trial = 0; trial < trials; trial++) {
            Map<String, String> parts = parts(TABLE, chain);
            String name = List.copyOf(parts.keySet()).get(random.nextInt(random.nextBoolean() ? 2 : parts.size()));
            String[] pieces = parts.get(name).split("\\b", -1);
            pieces[random.nextInt(pieces.length)] = damage.get(random.nextInt(damage.size()));
            parts.put(name, String.join("", pieces));
            byte[] file = zip(parts);
            if (trial % 3 == 0) {
                file[random.nextInt(file.length)] = (byte) random.nextInt();
            }
            ChainTarget.fuzzerTestOneInput(file);
            HistoryTarget.fuzzerTestOneInput(file);
            read += refusal(file, null).equals("not refused") ? 1 : 0;
        }
        assertThat(read).isBetween(trials / 10, 9 * trials / 10);
    }
}
