package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.files.table.NumberParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The underlying's name, currency and spot, from the file's title rows or columns, and what else might be the spot. */
record UnderlyingDetails(String name, @Nullable String currency, OptionalDouble spot, List<SpotCandidate> candidates) {
    private static final Pattern CBOE_TITLE =
            Pattern.compile(RawOption.TICKER.pattern() + " \\(.*\\)", Pattern.CASE_INSENSITIVE);

    /** A label, perhaps a ticker, the number, and perhaps a currency or a time: "Underlying Index: NIFTY 24,000.5 As on". */
    private static final Pattern LABELLED_SPOT = Pattern.compile(
            "(?i)(?:last|close|(?:spot|underlying|stock|index|share|reference|ref)(?: index)?)"
                    + "(?:[ _](?:price|value|level|last|close|ref|spot))?(?: \\(\\w+\\))?(?: ?[:=] ?| |$)(?:[a-z]{2,12} (?=\\d))?(.*?)(?: [a-z(].*)?");

    /** A smaller constant that is a thousandth of the strikes is more likely a rate in percent than the spot. */
    private static final double MIN_SPOT_OF_THOUSANDTHS = 10;

    static UnderlyingDetails of(ChainTable table, List<OptionTerms> options, NumberParser numbers) {
        List<RawOption> rows = options.stream()
                .filter(option -> option.value() > 0)
                .map(OptionTerms::row)
                .toList();
        List<String> tickers = tickers(rows);
        List<String> currencies = distinct(rows, row -> row.ticker(ChainColumn.CURRENCY)).stream()
                .filter(code -> code.matches("[A-Z]{3}"))
                .toList();
        if (currencies.size() > 1) {
            throw new InvalidInput(
                    "",
                    "the file mixes " + currencies.get(0) + " and " + currencies.get(1)
                            + "; send one underlying in one currency");
        }
        Stream<String> titled = table.titles().stream().flatMap(row -> cboeTicker(row.filled()).stream());
        Stream<String> roots = distinct(rows, RawOption::root).stream()
                .filter(root -> RawOption.TICKER.matcher(root).matches())
                .min(Comparator.naturalOrder())
                .stream();
        List<SpotCandidate> candidates = SpotCandidate.of(rows, numbers);
        return new UnderlyingDetails(
                Stream.concat(tickers.stream().sorted(), Stream.concat(titled, roots))
                        .findFirst()
                        .orElse("UNDERLYING"),
                currencies.isEmpty() ? null : currencies.get(0),
                spot(table, options, rows, candidates, numbers),
                candidates);
    }

    /** The tickers in the first column that has any. Refuses those of several underlyings. */
    private static List<String> tickers(List<RawOption> rows) {
        List<String> tickers = distinct(rows, row -> row.ticker(ChainColumn.UNDERLYING));
        if (tickers.isEmpty()) {
            tickers = distinct(rows, row -> row.ticker(ChainColumn.SYMBOL));
        }
        if (tickers.size() > 1 && tickers.stream().allMatch(RawOption.MONTH_AND_STRIKE_CODE.asPredicate())) {
            return List.of();
        }
        List<String> underlyings =
                tickers.stream().map(OptionRoots::withoutPmSuffix).distinct().toList();
        if (underlyings.size() > 1) {
            throw new InvalidInput(
                    "/root",
                    "the file mixes " + underlyings.get(0) + " and " + underlyings.get(1)
                            + "; set root to one underlying, or name the column root if these are roots of one");
        }
        return tickers;
    }

    private static List<String> distinct(List<RawOption> rows, Function<RawOption, String> field) {
        return rows.stream()
                .map(field)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static OptionalDouble spot(
            ChainTable table,
            List<OptionTerms> options,
            List<RawOption> rows,
            List<SpotCandidate> candidates,
            NumberParser numbers) {
        // A spreadsheet may change the table's decimal mark and leave a title's text alone, so try both marks.
        Function<String, DoubleStream> level =
                text -> numbers.parseEitherMark(text).stream().filter(ListedOption::isValidLevel);
        DoubleStream inColumns = rows.stream()
                .flatMap(row -> Stream.of(
                        row.cell(ChainColumn.SPOT).text(),
                        row.cell(ChainColumn.UNDERLYING).text()))
                .flatMapToDouble(level);
        DoubleStream mids = rows.stream()
                .flatMapToDouble(row -> level.apply(
                                row.cell(ChainColumn.SPOT_BID).text())
                        .flatMap(bid -> level.apply(
                                        row.cell(ChainColumn.SPOT_ASK).text())
                                .map(ask -> (bid + ask) / 2)));
        DoubleStream inTitles = table.titles().stream()
                .flatMap(row -> spotsInTitle(row.filled()))
                .flatMapToDouble(level);
        DoubleStream vague = Stream.of(ChainColumn.POSSIBLE_SPOT, ChainColumn.PRICE, ChainColumn.LAST)
                .flatMap(column -> constant(rows, column).stream())
                .flatMapToDouble(level);
        DoubleStream hinted =
                candidates.stream().filter(SpotCandidate::isHinted).mapToDouble(SpotCandidate::level);
        DoubleSummaryStatistics strikes =
                options.stream().mapToDouble(OptionTerms::strike).summaryStatistics();
        DoublePredicate amongStrikes = value -> strikes.getMin() <= value && value <= strikes.getMax();
        DoubleStream constants = DoubleStream.concat(vague, hinted)
                .filter(amongStrikes.or(
                        value -> value >= MIN_SPOT_OF_THOUSANDTHS && amongStrikes.test(value * StrikeScale.THOUSAND)));
        return Stream.of(inColumns, mids, inTitles, constants, StrikeScale.atTheSpot(table, options))
                .flatMapToDouble(Function.identity())
                .findFirst();
    }

    /** The one value of a column such as "Close" or "Index", if it is the same for every option and prices none. */
    private static Optional<String> constant(List<RawOption> rows, ChainColumn column) {
        boolean constant = rows.size() >= SpotCandidate.MIN_CONSTANT_ROWS
                && rows.stream()
                        .allMatch(row -> !row.layout()
                                        .heading(row.valueColumn())
                                        .equals(row.layout().heading(column))
                                && row.cell(column)
                                        .text()
                                        .equals(rows.get(0).cell(column).text()));
        return constant ? Optional.of(rows.get(0).cell(column).text()) : Optional.empty();
    }

    /** Cboe's older files begin with the ticker and a name in brackets, then the spot and its change. */
    private static Optional<String> cboeTicker(List<String> row) {
        Matcher title = CBOE_TITLE.matcher(row.get(0));
        return row.size() == 3 && title.matches()
                ? Optional.of(title.group(1).toUpperCase(Locale.ROOT))
                : Optional.empty();
    }

    /** Candidates for the spot: the text after a label such as "Last:", or after Cboe's ticker. */
    private static Stream<String> spotsInTitle(List<String> row) {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Matcher labelled = LABELLED_SPOT.matcher(row.get(i));
            boolean isLabel = labelled.matches();
            boolean isCboe = i == 0 && cboeTicker(row).isPresent();
            if (isLabel && !labelled.group(1).isEmpty()) {
                found.add(labelled.group(1));
            } else if ((isLabel || isCboe) && i + 1 < row.size()) {
                found.add(row.get(i + 1));
            }
        }
        return found.stream();
    }
}
