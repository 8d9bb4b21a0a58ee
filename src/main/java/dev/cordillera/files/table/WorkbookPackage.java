package dev.cordillera.files.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * Checks the parts of a zipped workbook, keeping nothing, before the library spends memory on them. The library has no
 * limits: it holds a whole row, pads it up to any column named, and pads the shared strings up to any index.
 */
final class WorkbookPackage {
    /** Bytes of XML in one row or shared string: twice a row of 256 cells with 2,000 characters each. */
    private static final int MAX_ROW_BYTES = 1 << 20;

    /** Excel allows no more characters in a cell. */
    private static final int MAX_CELL_LENGTH = 32_767;

    /** Cells, counting the empty ones to the left of each row's last: 200,000 rows of 256. */
    private static final long MAX_CELLS = (long) Limits.CHAIN_LINES * Limits.CHAIN_COLUMNS;

    /** For each cell the library searches all array formulas, or rewrites a shared one. This is a few seconds of that. */
    private static final double MAX_FORMULA_STEPS = 5e8;

    private static final Pattern CELL_REFERENCE = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

    private boolean hasStyles;
    private long sharedStrings;
    private long largestStringIndex = -1;
    private long cells;
    private long paddedCells;
    private long rowWidth;
    private long arrayFormulas;
    private long longestSharedFormula;
    private long rowBytes;
    private boolean inRow;
    private boolean inStringCell;

    private WorkbookPackage() {}

    /** The inflated size that the zip's directory states. Refuses one that is over the limit. */
    static long statedBytes(byte[] file) {
        try (ZipFile zip = open(file)) {
            return statedBytes(Collections.list(zip.getEntries()));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    static WorkbookPackage checked(byte[] file) {
        WorkbookPackage checked = new WorkbookPackage();
        try (ZipFile zip = open(file)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            statedBytes(parts);
            Require.that(
                    parts.stream().anyMatch(part -> part.getName().matches("(?i).*workbook.*\\.xml")),
                    "",
                    "the file is a zip archive, or a workbook of another kind than .xlsx; unpack it, or save it as"
                            + " .xlsx or CSV");
            for (ZipArchiveEntry part : parts) {
                checked.check(zip, part);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        if (checked.largestStringIndex >= checked.sharedStrings) {
            throw damaged();
        }
        Require.that(
                checked.sharedStrings <= Limits.WORKBOOK_STRINGS && checked.paddedCells <= MAX_CELLS,
                "",
                "the workbook has more than " + Limits.WORKBOOK_STRINGS + " different texts or " + MAX_CELLS
                        + " cells; copy the table to a new workbook, or save it as CSV");
        Require.that(
                (double) checked.cells * (checked.arrayFormulas + checked.longestSharedFormula) <= MAX_FORMULA_STEPS,
                "",
                "the workbook has too many array formulas or long formulas; paste them as values, or save it as CSV");
        return checked;
    }

    boolean hasStyles() {
        return hasStyles;
    }

    static InvalidInput damaged() {
        return new InvalidInput(
                "",
                "the workbook is damaged, cut short, or in Strict Open XML; save it again as an Excel workbook (.xlsx)"
                        + " or as CSV, and send its bytes unchanged, as curl's --data-binary does");
    }

    private static ZipFile open(byte[] file) throws IOException {
        // The directory is held in memory, so its entries are counted first, by the signature that begins each.
        int entries = 0;
        for (int i = 3; i < file.length; i++) {
            entries += file[i] == 2 && file[i - 1] == 1 && file[i - 2] == 'K' && file[i - 3] == 'P' ? 1 : 0;
        }
        Require.that(
                entries <= Limits.WORKBOOK_PARTS,
                "",
                "the workbook has more than " + Limits.WORKBOOK_PARTS + " parts; copy the table to a new workbook");
        return ZipFile.builder().setByteArray(file).get();
    }

    private static long statedBytes(List<ZipArchiveEntry> parts) {
        double bytes =
                parts.stream().mapToDouble(part -> Math.max(part.getSize(), 0)).sum();
        Require.that(
                bytes <= Limits.WORKBOOK_BYTES,
                "",
                "the workbook inflates to more than " + Limits.WORKBOOK_BYTES
                        + " bytes; remove the sheets or columns not needed, or save it as CSV");
        return (long) bytes;
    }

    private void check(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (InputStream bytes = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(part))
                .setAfterRead(count -> rowBytes += count)
                .setMaxCount(Math.max(part.getSize(), 0) + 1)
                .setOnMaxCount((max, count) -> {
                    throw damaged();
                })
                .get()) {
            checkXml(bytes);
            bytes.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Uses the library's own parser, so that the library cannot read beyond the point where this stops. */
    private void checkXml(InputStream bytes) throws IOException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        rowBytes = 0;
        inRow = false;
        InputStream withShortRows = BoundedInputStream.builder()
                .setInputStream(bytes)
                .setPropagateClose(false)
                .setAfterRead(count -> Require.that(
                        rowBytes <= MAX_ROW_BYTES,
                        "",
                        "the workbook has a row or a text of more than " + MAX_ROW_BYTES + " bytes; remove it"))
                .get();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(withShortRows);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    start(xml);
                } else if (event == XMLStreamConstants.END_ELEMENT && isRow(xml)) {
                    inRow = false;
                }
                rowBytes = inRow ? rowBytes : 0;
            }
        } catch (XMLStreamException | IllegalStateException notXml) {
            // Pictures and printer settings are not XML. A row that breaks off is another matter.
            if (inRow) {
                throw damaged();
            }
        }
    }

    private static boolean isRow(XMLStreamReader xml) {
        return xml.getLocalName().equals("row") || xml.getLocalName().equals("si");
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        hasStyles |= xml.getLocalName().equals("styleSheet");
        if (isRow(xml)) {
            sharedStrings += xml.getLocalName().equals("si") ? 1 : 0;
            rowWidth = 0;
            inRow = true;
        } else if (inRow) {
            switch (xml.getLocalName()) {
                case "c" -> cell(xml);
                case "v" -> value(xml.getElementText());
                case "f" -> formula(xml);
                default -> {}
            }
        }
    }

    private void cell(XMLStreamReader xml) {
        String reference = xml.getAttributeValue(null, "r");
        if (reference != null && !CELL_REFERENCE.matcher(reference).matches()) {
            throw damaged();
        }
        long width = reference == null ? rowWidth + 1 : new CellAddress(reference).getColumn() + 1;
        paddedCells += Math.max(width - rowWidth, 1);
        rowWidth = width;
        cells++;
        inStringCell = "s".equals(xml.getAttributeValue(null, "t"));
    }

    private void value(String text) {
        if (text.length() > MAX_CELL_LENGTH) {
            throw damaged();
        }
        if (inStringCell && !text.isEmpty()) {
            largestStringIndex = Math.max(largestStringIndex, Integer.parseInt(text));
        }
    }

    private void formula(XMLStreamReader xml) throws XMLStreamException {
        String kind = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "");
        arrayFormulas += kind.equals("array") ? 1 : 0;
        if (kind.equals("shared")) {
            longestSharedFormula =
                    Math.max(longestSharedFormula, xml.getElementText().length());
        }
    }
}
