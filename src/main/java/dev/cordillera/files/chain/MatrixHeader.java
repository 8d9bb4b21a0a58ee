package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.Table;
import dev.cordillera.files.table.TableRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The header of a grid of volatilities: expiries across and strikes or moneyness down, or the other way round. */
final class MatrixHeader implements ChainHeader {
    /** Rows under the header in which the grid must begin; a second header or a row of forwards may come first. */
    private static final int ROWS_TO_GRID = 3;

    /** Where both ways hold bare numbers, the expiries are those whose range, as a ratio, is this many times wider. */
    private static final double MIN_RANGE_CONTRAST = 1.5;

    /** A number of five digits is a spreadsheet's date, and not a strike, only within this many years from now. */
    private static final int MAX_SERIAL_YEARS = 15;

    /** Splits a corner such as "Strike \ Expiry" into what lies down and what lies across. */
    private static final Pattern CORNER_PARTS = Pattern.compile("\\\\|\\||(?<=..)/(?=..)| (?:vs\\.?|by|x) ");

    private static final Pattern BY_DELTA = Pattern.compile("(?i).*delta.*");
    private static final List<ChainColumn> STRIKES = List.of(ChainColumn.STRIKE, ChainColumn.MONEYNESS);

    private final List<TableRow> titles;
    private final TableRow header;
    private final List<TableRow> below;
    private final LocalDate valuationDate;
    private final DateParser dates;

    /** The columns of the grid. */
    private final List<Integer> grid;

    private MatrixHeader(List<TableRow> rows, int index, LocalDate valuationDate, DateParser dates) {
        this.titles = rows.subList(0, index);
        this.below = rows.subList(index + 1, rows.size());
        this.valuationDate = valuationDate;
        this.dates = dates;
        TableRow row = rows.get(index);
        // R writes no corner, so its header is one field short.
        boolean lacksCorner = isLabel(row.field(0)) && below.get(0).filled().size() == row.width() + 1;
        List<String> names = lacksCorner
                ? Stream.concat(Stream.of(""), row.fields().stream()).toList()
                : row.fields();
        this.header = new TableRow(row.line(), ColumnHeading.withDatesOverTenors(names, below, dates));
        this.grid = IntStream.range(0, header.width())
                .filter(column -> isLabel(header.field(column)))
                .boxed()
                .toList();
    }

    static Optional<ChainHeader> find(List<TableRow> rows, LocalDate valuationDate) {
        DateParser dates = new DateParser(valuationDate);
        for (int i = 0; i + 1 < rows.size(); i++) {
            MatrixHeader candidate = new MatrixHeader(rows, i, valuationDate, dates);
            if (candidate.headsGrid()) {
                return Optional.of(candidate);
            }
            if (candidate.grid.size() > 2
                    && candidate.grid.size() == candidate.header.filled().size()) {
                // Numbers from side to side: the data has begun.
                break;
            }
        }
        return Optional.empty();
    }

    private boolean headsGrid() {
        if (grid.isEmpty()
                || grid.get(0) == 0
                || 2 * grid.size() < header.filled().size() - 1) {
            return false;
        }
        if (named(header, 0).equals(Optional.of(ChainColumn.SPOT)) && grid.get(0) == 1 && !grid.contains(2)) {
            // A title, such as "Spot, 5000, Forward, 5050".
            return false;
        }
        boolean namedCorner = corner(0).isPresent();
        List<String> across = across();
        if ((grid.size() == 1 && !(namedCorner && areExpiries(across))) || !(namedCorner || isOrdered(across))) {
            return false;
        }
        return below.stream()
                .limit(ROWS_TO_GRID)
                .anyMatch(row -> isLabel(row.field(labelColumn()))
                        && grid.stream()
                                .map(row::cell)
                                .allMatch(cell ->
                                        cell.isMissing() || number(cell.text()).isPresent())
                        && grid.stream().anyMatch(column -> !row.cell(column).isMissing()));
    }

    /** The column that labels the rows: the best named of those before the grid, or else the last that holds labels. */
    private int labelColumn() {
        return IntStream.range(0, grid.get(0))
                .mapToObj(column -> ColumnHeading.of(column, header.field(column)))
                .flatMap(Optional::stream)
                .filter(heading ->
                        STRIKES.contains(heading.column()) || heading.column().isExpiry())
                .min(ColumnHeading.BY_PREFERENCE)
                .map(ColumnHeading::index)
                .orElseGet(() -> IntStream.range(0, grid.get(0))
                        .filter(column ->
                                ColumnHeading.of(column, header.field(column)).isEmpty())
                        .filter(column ->
                                below.stream().limit(ROWS_TO_GRID).anyMatch(row -> isLabel(row.field(column))))
                        .max()
                        .orElse(0));
    }

    /** What the corner calls the labels down the side (0) or across the top (1). */
    private Optional<ColumnHeading> corner(int part) {
        String text = header.field(labelColumn());
        Optional<ColumnHeading> whole = ColumnHeading.of(0, text);
        String[] parts = whole.isPresent() ? new String[] {text} : CORNER_PARTS.split(text, -1);
        return (part < parts.length ? ColumnHeading.of(0, parts[part].strip()) : Optional.<ColumnHeading>empty())
                .filter(heading ->
                        STRIKES.contains(heading.column()) || heading.column().isExpiry());
    }

    private boolean expiriesLieAcross() {
        int labels = labelColumn();
        List<String> down = below.stream()
                .map(row -> row.field(labels))
                .filter(this::isLabel)
                .toList();
        List<String> across = across();
        if (areExpiries(across) && areExpiries(down)) {
            // 25D is a delta as well as a tenor.
            throw byDelta();
        }
        if (areExpiries(across) != areExpiries(down)) {
            return areExpiries(across);
        }
        if (arePercentages(across) != arePercentages(down)) {
            return arePercentages(down);
        }
        if (named(below.get(0), labels).filter(ChainColumn::isExpiry).isPresent()) {
            // The header goes on, with the expiries in another unit.
            return true;
        }
        Optional<ColumnHeading> corner = corner(0);
        if (corner.isPresent()) {
            return STRIKES.contains(corner.get().column());
        }
        if (areSerialDates(across) != areSerialDates(down)) {
            return areSerialDates(across);
        }
        double contrast = range(across) / range(down);
        Require.that(
                contrast > MIN_RANGE_CONTRAST || contrast < 1 / MIN_RANGE_CONTRAST,
                "",
                "the matrix on line " + header.line() + " does not show which way its expiries run; write strike,"
                        + " moneyness, years or days above its first column");
        return contrast > 1;
    }

    @Override
    public ChainTable read(Table table, ChainDiagnostics diagnostics) {
        List<String> captions = Stream.concat(titles.stream(), Stream.of(header))
                .flatMap(row -> row.filled().stream())
                .toList();
        if (captions.stream().anyMatch(BY_DELTA.asMatchPredicate())) {
            throw byDelta();
        }
        boolean expiriesAcross = expiriesLieAcross();
        ColumnHeading expiries = axis(captions, false);
        ColumnHeading strikes = axis(captions, true);
        ColumnLayout layout = layout(expiriesAcross ? strikes : expiries, expiriesAcross ? expiries : strikes);
        ChainColumn across = (expiriesAcross ? expiries : strikes).column();

        int labels = labelColumn();
        Map<Integer, Map<ChainColumn, String>> byColumn = new HashMap<>();
        grid.forEach(column -> byColumn.put(column, new EnumMap<>(Map.of(across, header.field(column)))));
        List<TableRow> rows = new ArrayList<>();
        table.forEachRowBelow(header.line(), row -> {
            Optional<ChainColumn> named = named(row, labels);
            if (named.isPresent() && (named.get() == ChainColumn.FORWARD || named.get() == ChainColumn.SPOT)) {
                byColumn.forEach((column, fields) -> fields.put(named.get(), row.field(column)));
            } else if (named.isEmpty()) {
                rows.add(row);
                Require.that(
                        (long) rows.size() * grid.size() <= Limits.CHAIN_LINES,
                        "",
                        "the matrix has more than " + Limits.CHAIN_LINES + " cells; remove those not needed");
            }
        });

        List<RawOption> rawOptions = new ArrayList<>();
        for (TableRow row : rows) {
            Optional<String> misalignment = table.misalignment(row, header.width());
            byColumn.forEach((column, fields) -> {
                fields.put(ChainColumn.VOLATILITY, row.field(column));
                diagnostics.countOption();
                if (misalignment.isPresent()) {
                    diagnostics.exclude(row.line(), misalignment.get(), LikelyCause.MISALIGNED);
                } else {
                    rawOptions.add(new RawOption(row, layout, fields));
                }
            });
        }
        // The corner may say what a title does, such as "Volatility by K/F".
        List<TableRow> titlesAndCorner = Stream.concat(
                        titles.stream(), Stream.of(new TableRow(header.line(), List.of(header.field(labels)))))
                .filter(row -> !row.filled().isEmpty())
                .toList();
        return new ChainTable(table.separator(), titlesAndCorner, layout, true, rawOptions);
    }

    /** The heading of the strikes or of the expiries, from the corner or a caption. Without one its text is empty. */
    private ColumnHeading axis(List<String> captions, boolean ofStrikes) {
        Stream<ColumnHeading> inCaptions = captions.stream().flatMap(text -> ColumnHeading.of(0, text).stream());
        return Stream.concat(Stream.of(corner(0), corner(1)).flatMap(Optional::stream), inCaptions)
                .filter(heading -> ofStrikes
                        ? STRIKES.contains(heading.column())
                        : heading.column().isExpiry())
                .findFirst()
                .orElse(new ColumnHeading(0, "", ofStrikes ? ChainColumn.STRIKE : ChainColumn.EXPIRY, 0, null));
    }

    /** The labels across the top and the volatilities lie in no one column, so their headings point past the last. */
    private ColumnLayout layout(ColumnHeading down, ColumnHeading across) {
        Map<ChainColumn, ColumnHeading> headings = new EnumMap<>(ChainColumn.class);
        for (int column = 0; column < header.width(); column++) {
            ColumnHeading.of(column, header.field(column))
                    .filter(heading -> heading.column() != ChainColumn.STRIKE
                            && !heading.column().isExpiry())
                    .filter(heading -> heading.column() != ChainColumn.MONEYNESS || down.column() == ChainColumn.STRIKE)
                    .filter(heading -> !ChainColumn.VALUES.contains(heading.column()))
                    .ifPresent(heading -> headings.putIfAbsent(heading.column(), heading));
        }
        headings.put(down.column(), down.at(labelColumn()));
        headings.put(across.column(), across.at(Limits.CHAIN_COLUMNS));
        headings.put(
                ChainColumn.VOLATILITY, new ColumnHeading(Limits.CHAIN_COLUMNS, "", ChainColumn.VOLATILITY, 0, null));
        return new ColumnLayout(null, headings);
    }

    /** What a row is called, if it is no row of the grid. */
    private static Optional<ChainColumn> named(TableRow row, int labels) {
        return ColumnHeading.of(0, row.field(labels)).map(ColumnHeading::column);
    }

    private static InvalidInput byDelta() {
        return new InvalidInput("", "the matrix is by delta; give its volatilities by strike or by moneyness");
    }

    private List<String> across() {
        return grid.stream().map(header::field).toList();
    }

    private boolean isLabel(String text) {
        return number(text).isPresent()
                || StrikeScale.isAtTheMoney(text)
                || Tenor.of(text).isPresent()
                || dates.isDate(text);
    }

    /** Whether the labels can only be expiries. Eight digits that make a date are taken for one. */
    private boolean areExpiries(List<String> labels) {
        return labels.stream()
                .allMatch(text -> Tenor.of(text).isPresent()
                        || (dates.isDate(text) && (number(text).isEmpty() || text.matches("20\\d{6}"))));
    }

    private boolean areSerialDates(List<String> labels) {
        return labels.stream()
                .allMatch(text -> dates.parseUnderEachOrder(text).values().stream()
                        .anyMatch(date -> date.isAfter(valuationDate)
                                && date.isBefore(valuationDate.plusYears(MAX_SERIAL_YEARS))));
    }

    private static boolean arePercentages(List<String> labels) {
        return labels.stream().anyMatch(text -> text.endsWith("%") || StrikeScale.isAtTheMoney(text));
    }

    /** Whether the numbers among the labels rise or fall throughout. */
    private static boolean isOrdered(List<String> labels) {
        double[] numbers =
                labels.stream().flatMapToDouble(text -> number(text).stream()).toArray();
        return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1])
                || IntStream.range(1, numbers.length).allMatch(i -> numbers[i] < numbers[i - 1]);
    }

    private static double range(List<String> labels) {
        DoubleSummaryStatistics numbers =
                labels.stream().flatMapToDouble(text -> number(text).stream()).summaryStatistics();
        return numbers.getMax() / numbers.getMin();
    }

    /** A number under either decimal mark, since the file's is not known yet. */
    private static OptionalDouble number(String text) {
        return NumberParser.POINT.parseEitherMark(NumberParser.withoutPercent(text));
    }
}
