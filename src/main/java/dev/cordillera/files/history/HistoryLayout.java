package dev.cordillera.files.history;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.files.history.HistoryColumn.HistoryHeading;
import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a price history keeps its dates and closes.
 *
 * @param lastHeaderLine the closes lie below it
 * @param tickerColumn the column that names each row's asset, if there is one
 * @param fromYfinance whether the header is yfinance's with no adjusted close, which by default means that the close is adjusted
 */
record HistoryLayout(
        int lastHeaderLine, int width, List<CloseColumn> closes, OptionalInt tickerColumn, boolean fromYfinance) {
    /** The header has at most this many rows: pandas writes the fields, the tickers, and the name of the dates. */
    private static final int MAX_HEADER_ROWS = 3;

    /** The names of a column that numbers the rows. */
    private static final Pattern ROW_NUMBER = Pattern.compile("(?i)index|id|row|no\\.?|#|x|\\.\\.\\.1|unnamed.*");

    /** A title that says the closes are adjusted. */
    private static final Pattern ADJUSTED = Pattern.compile("(?i)(?<!not )\\badj");

    /** Names of a close that, among other assets' columns, are just one more column. */
    private static final Pattern VAGUE_CLOSE = Pattern.compile("(?i)price|prc|last|value|level");

    private static final Pattern TICKER = Pattern.compile("\\^?[A-Z\\d][A-Z\\d.=-]*(?: [A-Z]{2})?(?: Index| Equity)?");

    /** A column of closes and the column of their dates. The asset is empty if the header does not name it. */
    record CloseColumn(String asset, int index, int dateIndex, HistoryHeading heading) {
        boolean isAdjusted() {
            return heading.column() == HistoryColumn.ADJUSTED_CLOSE;
        }
    }

    /** Looks for a row of dates under a header that names their column, and then under any header or none. */
    static Optional<HistoryLayout> find(List<TableRow> rows, DateParser dates) {
        for (boolean named : new boolean[] {true, false}) {
            for (int i = 0; i < rows.size(); i++) {
                List<TableRow> above = rows.subList(Math.max(i - MAX_HEADER_ROWS, 0), i);
                List<TableRow> data = rows.subList(i, rows.size());
                List<Integer> dateColumns =
                        named ? namedDateColumns(above, data.get(0), dates) : firstColumn(data, dates);
                if (!dateColumns.isEmpty()) {
                    return Optional.of(of(above, data, dateColumns));
                }
            }
        }
        return Optional.empty();
    }

    /** The columns with the most preferred name of those that hold a date. Bloomberg gives each asset its own. */
    private static List<Integer> namedDateColumns(List<TableRow> above, TableRow row, DateParser dates) {
        for (TableRow header : above) {
            Map<Integer, List<Integer>> byRank = new LinkedHashMap<>();
            for (int column = 0; column < header.width(); column++) {
                int index = column;
                if (dates.isDate(row.field(column))) {
                    HistoryColumn.heading(header.field(column))
                            .filter(heading -> heading.column() == HistoryColumn.DATE)
                            .ifPresent(heading -> byRank.computeIfAbsent(heading.rank(), rank -> new ArrayList<>())
                                    .add(index));
                }
            }
            if (!byRank.isEmpty()
                    && above.stream().anyMatch(each -> each.width() > 1)
                    && header.fields().stream().noneMatch(text -> isWrittenDate(text, dates))) {
                return byRank.entrySet().stream()
                        .min(Map.Entry.comparingByKey())
                        .orElseThrow()
                        .getValue();
            }
        }
        return List.of();
    }

    /** A ticker such as 600519 can be read as a date too. */
    private static boolean isWrittenDate(String text, DateParser dates) {
        return dates.isDate(text) && !isNumber(text);
    }

    /** The first column, if this row and the next begin with a date and numbers follow. */
    private static List<Integer> firstColumn(List<TableRow> data, DateParser dates) {
        List<TableRow> first = data.subList(0, Math.min(data.size(), 2));
        boolean dated = first.stream().allMatch(row -> dates.isDate(row.field(0)))
                && first.stream().anyMatch(row -> row.fields().stream().skip(1).anyMatch(HistoryLayout::isNumber));
        return dated ? List.of(0) : List.of();
    }

    private static HistoryLayout of(List<TableRow> above, List<TableRow> data, List<Integer> dateColumns) {
        int line = data.get(0).line() - 1;
        int dataWidth = lastFilled(data.get(0)) + 1;
        List<TableRow> headers =
                above.stream().filter(row -> lastFilled(row) > 0).toList();
        if (headers.isEmpty()) {
            Require.that(
                    dataWidth <= 2,
                    "",
                    "no row above line " + (line + 1)
                            + " names the columns; add a header, with one named close or one for each asset");
            return new HistoryLayout(
                    line, 2, List.of(column("", 1, dateColumns, HistoryColumn.CLOSE)), OptionalInt.empty(), false);
        }
        TableRow fields = fieldRow(headers);
        int width = headers.stream().mapToInt(TableRow::width).max().orElseThrow();
        Require.that(
                headers.stream()
                        .flatMap(row -> row.fields().stream())
                        .noneMatch(text -> HistoryColumn.names(text, HistoryColumn.OPTION_TERM)),
                "",
                "the file has strikes, so it is an option chain; send it to /v1/option-chains");
        OptionalInt ticker = IntStream.range(0, fields.width())
                .filter(column -> !dateColumns.contains(column)
                        && HistoryColumn.names(fields.field(column), HistoryColumn.TICKER))
                .filter(column -> data.stream()
                        .noneMatch(row -> isNumber(row.field(column))
                                && !row.field(column).matches("\\d+")))
                .boxed()
                .min(Comparator.comparingInt(column -> HistoryColumn.heading(fields.field(column))
                        .orElseThrow()
                        .rank()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
        TableRow assets = assetRow(above, fields, dateColumns);
        List<CloseColumn> closes = namedCloses(fields, assets, width, dateColumns);
        if (closes.isEmpty()) {
            boolean adjusted = above.stream()
                    .filter(row -> row.line() < fields.line())
                    .flatMap(row -> row.fields().stream())
                    .anyMatch(ADJUSTED.asPredicate());
            HistoryColumn kind = adjusted ? HistoryColumn.ADJUSTED_CLOSE : HistoryColumn.CLOSE;
            return new HistoryLayout(
                    line, width, columnsOfAssets(fields, data, dateColumns, ticker, kind), ticker, false);
        }
        if (assets == null && ticker.isEmpty() && standAmongAssets(closes, fields, data.get(0), dateColumns.get(0))) {
            List<CloseColumn> all =
                    new ArrayList<>(columnsOfAssets(fields, data, dateColumns, ticker, HistoryColumn.CLOSE));
            closes.stream()
                    .filter(close -> !close.asset.isEmpty() && !fields.fields().contains(close.asset))
                    .forEach(all::add);
            return new HistoryLayout(line, width, all, ticker, false);
        }
        boolean yfinance = (assets != null && HistoryColumn.names(assets.field(0), HistoryColumn.TICKER))
                || fields.fields().stream()
                        .anyMatch(text -> FileText.letters(text).equals("stocksplits"));
        boolean hasAdjusted =
                fields.fields().stream().anyMatch(text -> HistoryColumn.names(text, HistoryColumn.ADJUSTED_CLOSE));
        return new HistoryLayout(line, width, closes, ticker, yfinance && !hasAdjusted);
    }

    /** Whether the closes are only a "Value" among assets' columns, or adjusted ones that follow an asset's own. */
    private static boolean standAmongAssets(List<CloseColumn> closes, TableRow fields, TableRow first, int dateColumn) {
        List<Integer> unknown = IntStream.range(dateColumn + 1, fields.width())
                .filter(column -> HistoryColumn.heading(fields.field(column)).isEmpty()
                        && !fields.field(column).isEmpty()
                        && (isNumber(first.field(column)) || first.cell(column).isMissing()))
                .boxed()
                .toList();
        boolean hasHigh = fields.fields().stream().anyMatch("high"::equalsIgnoreCase);
        return !hasHigh
                && closes.stream()
                        .allMatch(close -> unknown.stream().anyMatch(column -> {
                            String name = fields.field(close.index);
                            boolean ticker =
                                    TICKER.matcher(fields.field(column)).matches();
                            return close.isAdjusted()
                                    ? fields.field(column).equals(close.asset) || (ticker && column < close.index)
                                    : VAGUE_CLOSE.matcher(name).matches()
                                            && (ticker || (column < close.index && name.equalsIgnoreCase("value")));
                        }));
    }

    /** The last header row that names a close, or else the dates, since a row of units may follow; or else the last. */
    private static TableRow fieldRow(List<TableRow> headers) {
        return headers.stream()
                .filter(row -> row.fields().stream().skip(1).noneMatch(HistoryLayout::isNumber)
                        && IntStream.range(0, row.width())
                                .anyMatch(column -> close(row.field(column)).isPresent()))
                .reduce((earlier, later) -> later)
                .or(() -> headers.stream().filter(HistoryLayout::namesDates).reduce((earlier, later) -> later))
                .orElse(headers.get(headers.size() - 1));
    }

    private static boolean namesDates(TableRow row) {
        return row.fields().stream().anyMatch(text -> HistoryColumn.names(text, HistoryColumn.DATE));
    }

    /** The header row that names the assets: one labelled as such, or the neighbour of a row that repeats its close. */
    private static @Nullable TableRow assetRow(List<TableRow> above, TableRow fields, List<Integer> dateColumns) {
        List<HistoryHeading> closes = fields.fields().stream()
                .skip(dateColumns.get(0) + 1L)
                .flatMap(text -> close(text).stream())
                .toList();
        boolean repeats = closes.stream().distinct().count() < closes.size();
        int at = above.indexOf(fields);
        return IntStream.of(at + 1, at - 1)
                .filter(index -> index >= 0 && index < above.size())
                .mapToObj(above::get)
                .filter(row -> lastFilled(row) > 0
                        && (repeats
                                || (row.line() > fields.line() && !namesDates(fields))
                                || HistoryColumn.names(row.field(0), HistoryColumn.TICKER)))
                .findFirst()
                .orElse(null);
    }

    /** For each asset its best close: as published if there is one, and otherwise adjusted. */
    private static List<CloseColumn> namedCloses(
            TableRow fields, @Nullable TableRow assets, int width, List<Integer> dateColumns) {
        Comparator<CloseColumn> preference =
                Comparator.comparing(CloseColumn::isAdjusted).thenComparingInt(close -> close.heading.rank());
        Map<String, CloseColumn> best = new LinkedHashMap<>();
        String field = "";
        String asset = "";
        for (int column = 0; column < width; column++) {
            // A merged cell, or Bloomberg's ticker, stands over the first of its columns only.
            field = assets == null || !fields.field(column).isEmpty()
                    ? fields.field(column)
                    : assets.field(column).isEmpty() ? "" : field;
            asset = assets == null || assets.field(column).isEmpty() ? asset : assets.field(column);
            Optional<HistoryHeading> heading = dateColumns.contains(column) ? Optional.empty() : close(field);
            if (heading.isPresent()) {
                String name =
                        heading.get().asset().isEmpty() ? asset : heading.get().asset();
                best.merge(
                        name,
                        new CloseColumn(name, column, dateOf(column, dateColumns), heading.get()),
                        (first, second) -> {
                            int order = preference.compare(first, second);
                            Require.that(
                                    order != 0,
                                    "",
                                    "the header on line " + fields.line() + " repeats the column "
                                            + FileText.quoted(fields.field(first.index))
                                            + "; name each after its asset");
                            return order < 0 ? first : second;
                        });
            }
        }
        return List.copyOf(best.values());
    }

    /** In a file with no column named as a close, each other column is an asset. */
    private static List<CloseColumn> columnsOfAssets(
            TableRow header, List<TableRow> data, List<Integer> dateColumns, OptionalInt ticker, HistoryColumn kind) {
        List<Integer> columns = IntStream.range(0, header.width())
                .filter(column -> !dateColumns.contains(column) && !ticker.equals(OptionalInt.of(column)))
                .filter(column -> !header.field(column).isEmpty()
                        && (column > dateColumns.get(0)
                                || !ROW_NUMBER.matcher(header.field(column)).matches()))
                .filter(column -> !HistoryColumn.names(header.field(column), HistoryColumn.NO_PRICE)
                        && !HistoryColumn.names(header.field(column), HistoryColumn.ADJUSTED_CLOSE))
                .filter(column -> data.stream().anyMatch(row -> isNumber(row.field(column)))
                        || data.stream().allMatch(row -> row.cell(column).isMissing()))
                .boxed()
                .toList();
        long intraday = columns.stream()
                .filter(column -> HistoryColumn.names(header.field(column), HistoryColumn.INTRADAY))
                .count();
        if (columns.isEmpty() || 2 * intraday > columns.size() || (ticker.isPresent() && columns.size() > 1)) {
            throw new InvalidInput(
                    "",
                    "the header on line " + header.line() + " (" + FileText.listed(header.filled())
                            + ") has no column of numbers that is named close, or after an asset; name one close");
        }
        List<CloseColumn> closes = columns.stream()
                .map(column -> column(header.field(column), column, dateColumns, kind))
                .toList();
        Require.that(
                closes.stream().map(CloseColumn::asset).distinct().count() == closes.size(),
                "",
                "the header on line " + header.line() + " names an asset twice; keep one column for each");
        return closes;
    }

    private static CloseColumn column(String asset, int index, List<Integer> dateColumns, HistoryColumn kind) {
        return new CloseColumn(asset, index, dateOf(index, dateColumns), new HistoryHeading(kind, 0, ""));
    }

    /** The nearest column of dates to the left, or else the first. */
    private static int dateOf(int column, List<Integer> dateColumns) {
        return dateColumns.stream().filter(date -> date < column).reduce(dateColumns.get(0), Math::max);
    }

    private static Optional<HistoryHeading> close(String text) {
        return HistoryColumn.heading(text)
                .filter(heading ->
                        heading.column() == HistoryColumn.CLOSE || heading.column() == HistoryColumn.ADJUSTED_CLOSE);
    }

    private static boolean isNumber(String text) {
        return NumberParser.POINT.parseEitherMark(text).isPresent();
    }

    private static int lastFilled(TableRow row) {
        return IntStream.range(0, row.width())
                .filter(column -> !row.field(column).isEmpty())
                .max()
                .orElse(-1);
    }
}
