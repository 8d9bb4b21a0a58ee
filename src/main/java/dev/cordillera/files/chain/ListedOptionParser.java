package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.files.table.DateParser;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableCell;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.YearFractions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the fields of each option in a table, and excludes those that are unreadable, expired or badly quoted. */
final class ListedOptionParser {
    /** Until 2015 a symbol named the Saturday after the last trading day. */
    private static final int SYMBOL_SLACK_DAYS = 2;

    /** How far the strike column may differ from the symbol's strike, in currency. */
    private static final double SYMBOL_STRIKE_TOLERANCE = 0.01;

    /** Years are rounded to 8 decimals, so that distinct expiries differ by more than {@link YearFractions#TOLERANCE}. */
    private static final double YEAR_ROUNDING_SCALE = 1e8;

    /** Bounds the days to expiry before they are added to a date. */
    private static final double MAX_DAYS = 1e6;

    private final LocalDate valuationDate;
    private final ChainDiagnostics diagnostics;
    private final List<RawOption> rawOptions;
    private final NumberParser numbers;
    private final DateParser dates;
    private final DateOrder dateOrder;
    private final boolean volatilityInPercent;

    ListedOptionParser(ChainTable table, ChainOptions options, ChainDiagnostics diagnostics) {
        this.valuationDate = options.valuationDate();
        this.diagnostics = diagnostics;
        this.rawOptions = table.rawOptions();
        this.numbers = NumberParser.infer(numericCells(rawOptions), table.separator(), options.decimalMark());
        this.dates = new DateParser(valuationDate);
        this.dateOrder = Objects.requireNonNullElseGet(
                options.dateOrder(),
                () -> dates.inferOrder(rawOptions.stream()
                        .filter(rawOption -> symbol(rawOption).isEmpty())
                        .map(rawOption -> rawOption.cell(ChainColumn.EXPIRY))
                        .toList()));
        this.volatilityInPercent = VolatilityUnitDetector.isPercent(rawOptions, numbers, diagnostics);
    }

    NumberParser numbers() {
        return numbers;
    }

    List<ListedOption> parseAll() {
        List<ListedOption> listedOptions = new ArrayList<>();
        for (RawOption rawOption : rawOptions) {
            try {
                listedOptions.add(parse(rawOption));
            } catch (UnusableOption unusable) {
                diagnostics.exclude(rawOption.line(), unusable.reason);
            }
        }
        return listedOptions;
    }

    private static List<TableCell> numericCells(List<RawOption> rawOptions) {
        return rawOptions.stream()
                .flatMap(rawOption -> Stream.of(
                                ChainColumn.STRIKE,
                                rawOption.valueColumn(),
                                ChainColumn.ASK,
                                ChainColumn.FORWARD,
                                ChainColumn.YEARS)
                        .map(rawOption::cell))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    private ListedOption parse(RawOption rawOption) throws UnusableOption {
        OptionSymbol symbol = symbol(rawOption).orElse(null);
        ChainExpiry expiry = expiry(rawOption, symbol);
        check(
                YearFractions.future(expiry.years()),
                () -> "expired: " + expiry + " is not after valuationDate " + valuationDate);
        check(expiry.years() <= Limits.YEARS, () -> "expiry " + expiry + " is over " + Limits.YEARS + " years away");
        double strike = strike(rawOption, symbol);
        OptionalDouble forward = rawOption.cell(ChainColumn.FORWARD).isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(level(rawOption, ChainColumn.FORWARD));
        OptionType type = type(rawOption, symbol);
        String root = rawOption.cell(ChainColumn.ROOT).text().toUpperCase(Locale.ROOT);
        try {
            Quote quote = quote(rawOption, expiry, strike, type);
            return new ListedOption(
                    rawOption.line(), root.isEmpty() && symbol != null ? symbol.root() : root, expiry, quote, forward);
        } catch (UnusableOption unusable) {
            throw new UnusableOption(ListedOption.reasonWithSide(type, unusable.reason));
        }
    }

    private static Optional<OptionSymbol> symbol(RawOption rawOption) {
        return OptionSymbol.of(rawOption.cell(ChainColumn.SYMBOL).text());
    }

    private ChainExpiry expiry(RawOption rawOption, @Nullable OptionSymbol symbol) throws UnusableOption {
        String text = rawOption.cell(ChainColumn.EXPIRY).text();
        Map<DateOrder, LocalDate> readings = dates.parseUnderEachOrder(text);
        if (symbol != null) {
            return dated(
                    readings.isEmpty()
                            ? symbol.expiry()
                            : readings.values().stream()
                                    .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, symbol.expiry()))
                                            <= SYMBOL_SLACK_DAYS)
                                    .findFirst()
                                    .orElseThrow(() -> contradiction(rawOption, ChainColumn.EXPIRY)));
        }
        ColumnLayout layout = rawOption.layout();
        if (!layout.has(ChainColumn.EXPIRY) && layout.has(ChainColumn.YEARS)) {
            return ChainExpiry.inYears(
                    Math.rint(number(rawOption, ChainColumn.YEARS) * YEAR_ROUNDING_SCALE) / YEAR_ROUNDING_SCALE);
        }
        if (!layout.has(ChainColumn.EXPIRY) && layout.has(ChainColumn.DAYS)) {
            double days = number(rawOption, ChainColumn.DAYS);
            check(days == Math.rint(days) && Math.abs(days) < MAX_DAYS, () -> "days must be a whole number");
            return dated(valuationDate.plusDays((long) days));
        }
        check(
                layout.has(ChainColumn.EXPIRY),
                () -> FileText.quoted(rawOption.cell(ChainColumn.SYMBOL).text())
                        + " is not a symbol such as SPX260918C05000000;" + " add the columns expiry, strike and type");
        LocalDate date = readings.get(dateOrder);
        if (date == null) {
            throw new UnusableOption("expiry " + FileText.quoted(text) + " is not a date; write it as yyyy-mm-dd");
        }
        return dated(date);
    }

    private ChainExpiry dated(LocalDate date) {
        return ChainExpiry.atClose(valuationDate, date);
    }

    private double strike(RawOption rawOption, @Nullable OptionSymbol symbol) throws UnusableOption {
        if (symbol != null
                && symbol.strike() > 0
                && rawOption.cell(ChainColumn.STRIKE).isBlank()) {
            return symbol.strike();
        }
        double strike = level(rawOption, ChainColumn.STRIKE);
        if (symbol != null && Math.abs(strike - symbol.strike()) > SYMBOL_STRIKE_TOLERANCE) {
            throw contradiction(rawOption, ChainColumn.STRIKE);
        }
        return strike;
    }

    private static @Nullable OptionType type(RawOption rawOption, @Nullable OptionSymbol symbol) throws UnusableOption {
        OptionType written = switch (rawOption
                .cell(ChainColumn.TYPE)
                .text()
                .toLowerCase(Locale.ROOT)
                .replace(".", "")) {
            case "c", "call", "calls", "ce" -> OptionType.CALL;
            case "p", "put", "puts", "pe" -> OptionType.PUT;
            default -> null;
        };
        List<OptionType> named = Stream.of(written, rawOption.layout().side(), symbol == null ? null : symbol.type())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        check(named.size() < 2, () -> "its symbol, type and columns disagree on whether it is a call or a put");
        return named.isEmpty() ? null : named.get(0);
    }

    private Quote quote(RawOption rawOption, ChainExpiry expiry, double strike, @Nullable OptionType type)
            throws UnusableOption {
        ChainColumn column = rawOption.valueColumn();
        Double years = expiry.yearsUnlessDated();
        if (column == ChainColumn.VOLATILITY) {
            return new Quote(
                    expiry.date(),
                    years,
                    strike,
                    volatility(rawOption),
                    type,
                    null,
                    null,
                    null,
                    null,
                    null,
                    expiry.settlement());
        }
        check(
                type != null,
                () -> "type " + FileText.quoted(rawOption.cell(ChainColumn.TYPE).text()) + " is not call or put");
        double value = number(rawOption, column);
        check(value > 0, () -> (value == 0 ? "zero " : "negative ") + name(column));
        if (column != ChainColumn.BID) {
            if (column == ChainColumn.LAST) {
                diagnostics.warn(
                        "LAST_PRICES",
                        "The file has no bids and asks, so last trades were read. They are from different times; prefer"
                                + " bids and asks.");
            }
            return new Quote(
                    expiry.date(), years, strike, null, type, value, null, null, null, null, expiry.settlement());
        }
        double ask = number(rawOption, ChainColumn.ASK);
        check(value <= ask, () -> "crossed: bid " + Require.text(value) + " is above ask " + Require.text(ask));
        return new Quote(expiry.date(), years, strike, null, type, null, value, ask, null, null, expiry.settlement());
    }

    private double volatility(RawOption rawOption) throws UnusableOption {
        String text = rawOption.cell(ChainColumn.VOLATILITY).text();
        double written = number(NumberParser.withoutPercent(text), ChainColumn.VOLATILITY);
        // Moving the point in decimal makes 22.56% the same double as 0.2256.
        double volatility = volatilityInPercent || text.endsWith("%")
                ? BigDecimal.valueOf(written).movePointLeft(2).doubleValue()
                : written;
        check(
                volatility > 0 && volatility <= Limits.VOLATILITY,
                () -> "volatility " + FileText.quoted(text) + " must be above 0 and at most 500%");
        return volatility;
    }

    private double level(RawOption rawOption, ChainColumn column) throws UnusableOption {
        double level = number(rawOption, column);
        check(
                ListedOption.isValidLevel(level),
                () -> name(column) + " must be at least 0.000001, was " + Require.text(level));
        return level;
    }

    private double number(RawOption rawOption, ChainColumn column) throws UnusableOption {
        return number(rawOption.cell(column).text(), column);
    }

    private double number(String text, ChainColumn column) throws UnusableOption {
        check(!text.isEmpty(), () -> "no " + name(column));
        double number = numbers.parse(text)
                .orElseThrow(() -> new UnusableOption(name(column) + " " + FileText.quoted(text) + " is not a number"));
        check(
                Math.abs(number) <= ListedOption.MAX_LEVEL,
                () -> name(column) + " " + FileText.quoted(text) + " is above 1e12");
        return number;
    }

    private static UnusableOption contradiction(RawOption rawOption, ChainColumn column) {
        return new UnusableOption(
                name(column) + " " + FileText.quoted(rawOption.cell(column).text()) + " contradicts the symbol "
                        + rawOption.cell(ChainColumn.SYMBOL).text());
    }

    private static String name(ChainColumn column) {
        return column.name().toLowerCase(Locale.ROOT);
    }

    private static void check(boolean holds, Supplier<String> reason) throws UnusableOption {
        if (!holds) {
            throw new UnusableOption(reason.get());
        }
    }

    /** Abandons the parsing of one option. That is common in real files, so it records no stack trace. */
    private static final class UnusableOption extends Exception {
        private static final long serialVersionUID = 1;

        private final String reason;

        UnusableOption(String reason) {
            super(reason, null, false, false);
            this.reason = reason;
        }
    }
}
