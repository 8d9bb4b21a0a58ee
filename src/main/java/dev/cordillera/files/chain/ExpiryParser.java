package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableCell;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads each option's expiry from the most exact source that the file has: its symbol, a date, a column of years, days,
 * weeks or months, a tenor, or the option {@code expiryDate}.
 */
final class ExpiryParser {
    /** Until 2015 a symbol named the Saturday after the last trading day. */
    private static final int SYMBOL_SLACK_DAYS = 2;

    /** Numbers with no unit are years if some have decimals and none exceeds this. */
    private static final double MAX_UNLABELLED_YEARS = 30;

    /** They are days if one exceeds this, which as months would be ten years. */
    private static final double MIN_UNLABELLED_DAYS = 120;

    /** A larger number, such as 202609, is no time to expiry. */
    private static final double MAX_UNLABELLED_DAYS = 10_000;

    /** AM or PM in a short text, where it belongs to no time such as 12:00 AM. */
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)[^:]{0,40}\\b([ap]m)\\b[^:]{0,40}");

    private static final LikelyCause NO_DAY = new LikelyCause(
            "/expiryDate",
            "the expiries name no day; write them as yyyy-mm-dd, or send one expiry at a time and set expiryDate");

    private final ChainOptions options;
    private final NumberParser numbers;
    private final DateParser dates;
    private final DateOrder dateOrder;
    private final boolean hasAmFlag;

    /** The column to read where there is no symbol, or null if the option expiryDate serves. */
    private final @Nullable ChainColumn column;

    /** The unit of a bare number in that column. */
    private final @Nullable ChainColumn unit;

    ExpiryParser(
            ColumnLayout layout,
            List<RawOption> rawOptions,
            NumberParser numbers,
            ChainOptions options,
            ChainDiagnostics diagnostics) {
        this.options = options;
        this.numbers = numbers;
        this.hasAmFlag =
                FileText.letters(layout.heading(ChainColumn.SETTLEMENT_TIME)).startsWith("amset");
        this.dates = new DateParser(options.valuationDate());
        List<TableCell> cells = rawOptions.stream()
                .filter(rawOption -> rawOption.symbol().isEmpty())
                .map(rawOption -> rawOption.cell(ChainColumn.EXPIRY))
                .filter(cell -> !cell.isBlank())
                .toList();
        this.dateOrder = Objects.requireNonNullElseGet(
                options.dateOrder(),
                () -> dates.inferOrder(
                        cells, expiries -> expiries.stream().anyMatch(options.valuationDate()::isBefore)));
        Optional<ChainColumn> time =
                ChainColumn.TIMES.stream().filter(layout::has).findFirst();
        if (cells.stream().anyMatch(cell -> dates.isDate(cell.text()))) {
            this.column = ChainColumn.EXPIRY;
            this.unit = null;
        } else if (time.isPresent()) {
            this.column = time.get();
            this.unit = time.get();
        } else if (options.expiryDate() != null
                && cells.stream()
                                .map(TableCell::text)
                                .filter(text -> text.matches(".*\\d.*"))
                                .distinct()
                                .count()
                        <= 1) {
            this.column = null;
            this.unit = null;
        } else {
            String heading = layout.heading(ChainColumn.EXPIRY);
            Require.that(
                    cells.isEmpty() || !ColumnHeading.countsBusinessDays(heading),
                    "/expiryDate",
                    "the column " + FileText.quoted(heading) + " counts business days, which give no date; add a column"
                            + " of expiry dates, or send one expiry at a time and set expiryDate");
            this.column = ChainColumn.EXPIRY;
            this.unit = unlabelledUnit(cells, diagnostics);
        }
    }

    /** Refuses a file that states no expiry at all, unless the option gives it. */
    static void requireSome(ChainTable table, ChainOptions options) {
        Require.that(
                options.expiryDate() != null
                        || table.layout().hasExpiry()
                        || table.rawOptions().stream()
                                .anyMatch(rawOption -> rawOption.symbol().isPresent()
                                        || !rawOption.cell(ChainColumn.EXPIRY).isBlank()),
                "/expiryDate",
                "is required: no expiry was recognised in a column, a caption or a symbol such as SPX260918C05000000;"
                        + " set expiryDate, or name the column expiry");
    }

    private @Nullable ChainColumn unlabelledUnit(List<TableCell> cells, ChainDiagnostics diagnostics) {
        List<TableCell> bare = cells.stream()
                .filter(cell -> numbers.parse(cell.text()).orElse(Double.NaN) < MAX_UNLABELLED_DAYS)
                .toList();
        if (2 * bare.size() <= cells.size()) {
            return null;
        }
        double[] times = bare.stream()
                .flatMapToDouble(cell -> numbers.parse(cell.text()).stream())
                .toArray();
        double longest = Arrays.stream(times).max().orElseThrow();
        boolean years =
                longest <= MAX_UNLABELLED_YEARS && Arrays.stream(times).anyMatch(time -> time != Math.rint(time));
        if (!years && longest <= MIN_UNLABELLED_DAYS) {
            throw new InvalidInput(
                    "",
                    "the expiry " + bare.get(0) + " has no unit; name the column days, months or years, or write tenors"
                            + " such as 30D, 3M and 1Y");
        }
        diagnostics.warn(
                "EXPIRY_UNIT_ASSUMED",
                "The expiries have no unit, and were read as " + (years ? "years" : "calendar days")
                        + ". Otherwise name their column days, months or years.");
        return years ? ChainColumn.YEARS : ChainColumn.DAYS;
    }

    ChainExpiry parse(RawOption rawOption) throws UnusableOption {
        ChainExpiry expiry = stated(rawOption);
        UnusableOption.check(
                YearFractions.future(expiry.years()),
                YearFractions.past(expiry.years()) ? ChainDiagnostics.EXPIRED : null,
                () -> "expired: " + expiry + " is not after valuationDate " + options.valuationDate());
        UnusableOption.check(
                expiry.years() <= Limits.YEARS,
                LikelyCause.DATE_FORMAT,
                () -> "expiry " + expiry + " is over " + Limits.YEARS + " years away");
        LocalDate wanted = options.expiryDate();
        UnusableOption.check(
                wanted == null || expiry.dayKey() == dated(wanted).dayKey(),
                null,
                () -> "expires at " + expiry + ", not on expiryDate");
        return expiry.settledAt(settlement(rawOption));
    }

    private ChainExpiry stated(RawOption rawOption) throws UnusableOption {
        Optional<OptionSymbol> symbol = rawOption.symbol();
        if (symbol.isPresent()) {
            LocalDate inSymbol = symbol.get().expiry();
            Map<DateOrder, LocalDate> readings = rawOption.layout().has(ChainColumn.EXPIRY)
                    ? dates.parseUnderEachOrder(
                            rawOption.cell(ChainColumn.EXPIRY).text())
                    : Map.of();
            return dated(
                    readings.isEmpty()
                            ? inSymbol
                            : readings.values().stream()
                                    .filter(date ->
                                            Math.abs(ChronoUnit.DAYS.between(date, inSymbol)) <= SYMBOL_SLACK_DAYS)
                                    .findFirst()
                                    .orElseThrow(() -> rawOption.contradictionOfSymbol(ChainColumn.EXPIRY)));
        }
        if (column == null) {
            return dated(Objects.requireNonNull(options.expiryDate()));
        }
        String text = rawOption.cell(column).text();
        Optional<Tenor> tenor = Tenor.of(text);
        if (tenor.isPresent()) {
            return tenor.get().from(options.valuationDate());
        }
        if (unit != null) {
            return new Tenor(rawOption.number(column, numbers, false), unit).from(options.valuationDate());
        }
        UnusableOption.check(
                !text.isEmpty()
                        || rawOption.layout().hasExpiry()
                        || rawOption.cell(ChainColumn.SYMBOL).isBlank(),
                NO_DAY,
                () -> FileText.quoted(rawOption.cell(ChainColumn.SYMBOL).text())
                        + " is not a symbol such as SPX260918C05000000; add the columns expiry, strike and type");
        return dated(dates.parse(text, dateOrder)
                .orElseThrow(() -> new UnusableOption(
                        "expiry " + FileText.quoted(text) + " is not a date; write it as yyyy-mm-dd",
                        dates.isDate(text) ? LikelyCause.DATE_FORMAT : NO_DAY)));
    }

    private ChainExpiry dated(LocalDate date) {
        return ChainExpiry.atClose(options.valuationDate(), date);
    }

    /** AM or PM in a column of its own, in one named "settlement" or after the date; or OptionMetrics' flag for AM. */
    private @Nullable SettlementTime settlement(RawOption rawOption) {
        for (ChainColumn source : List.of(ChainColumn.SETTLEMENT_TIME, ChainColumn.PRICE, ChainColumn.EXPIRY)) {
            String text = rawOption.cell(source).text();
            Matcher time = TIME_OF_DAY.matcher(text);
            if (text.toLowerCase(Locale.ROOT).contains("m") && time.matches()) {
                return SettlementTime.valueOf(time.group(1).toUpperCase(Locale.ROOT));
            }
        }
        if (!hasAmFlag) {
            return null;
        }
        return switch (rawOption.cell(ChainColumn.SETTLEMENT_TIME).text().toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "true", "y", "yes" -> SettlementTime.AM;
            case "0", "0.0", "false", "n", "no" -> SettlementTime.PM;
            default -> null;
        };
    }
}
