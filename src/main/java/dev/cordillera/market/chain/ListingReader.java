package dev.cordillera.market.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Times;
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
final class ListingReader {
    /** Until 2015 a symbol named the Saturday after the last trading day. */
    private static final int SYMBOL_SLACK_DAYS = 2;

    /** How far the strike column may differ from the symbol's strike, in currency. */
    private static final double SYMBOL_STRIKE_TOLERANCE = 0.01;

    /** Years are rounded to 8 decimals, so that distinct expiries differ by more than {@link Times#TOLERANCE}. */
    private static final double YEAR_ROUNDING_SCALE = 1e8;

    /** Bounds the days to expiry before they are added to a date. */
    private static final double MAX_DAYS = 1e6;

    private final LocalDate valuationDate;
    private final Findings findings;
    private final List<Entry> entries;
    private final NumberSpelling numbers;
    private final DateSpelling dates;
    private final DateOrder dateOrder;
    private final boolean volatilityInPercent;

    ListingReader(Table table, ChainOptions options, Findings findings) {
        this.valuationDate = options.valuationDate();
        this.findings = findings;
        this.entries = table.entries();
        this.numbers = NumberSpelling.of(numericCells(entries), table.separator(), options.decimalMark());
        this.dates = new DateSpelling(valuationDate);
        this.dateOrder = Objects.requireNonNullElseGet(
                options.dateOrder(),
                () -> dates.order(entries.stream()
                        .filter(entry -> symbol(entry).isEmpty())
                        .map(entry -> entry.cell(Column.EXPIRY))
                        .toList()));
        this.volatilityInPercent = VolatilityUnit.isPercent(entries, numbers, findings);
    }

    NumberSpelling numbers() {
        return numbers;
    }

    List<Listing> listings() {
        List<Listing> listings = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                listings.add(listing(entry));
            } catch (UnusableOption unusable) {
                findings.exclude(entry.line(), unusable.reason);
            }
        }
        return listings;
    }

    private static List<Cell> numericCells(List<Entry> entries) {
        return entries.stream()
                .flatMap(
                        entry -> Stream.of(Column.STRIKE, entry.valueColumn(), Column.ASK, Column.FORWARD, Column.YEARS)
                                .map(entry::cell))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    private Listing listing(Entry entry) throws UnusableOption {
        OptionSymbol symbol = symbol(entry).orElse(null);
        Expiry expiry = expiry(entry, symbol);
        check(
                Times.future(expiry.years()),
                () -> "expired: " + expiry + " is not after valuationDate " + valuationDate);
        check(expiry.years() <= Limits.YEARS, () -> "expiry " + expiry + " is over " + Limits.YEARS + " years away");
        double strike = strike(entry, symbol);
        OptionalDouble forward = entry.cell(Column.FORWARD).isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(level(entry, Column.FORWARD));
        OptionType type = type(entry, symbol);
        String root = entry.cell(Column.ROOT).text().toUpperCase(Locale.ROOT);
        try {
            Quote quote = quote(entry, expiry, strike, type);
            return new Listing(
                    entry.line(), root.isEmpty() && symbol != null ? symbol.root() : root, expiry, quote, forward);
        } catch (UnusableOption unusable) {
            throw new UnusableOption(Listing.about(type, unusable.reason));
        }
    }

    private static Optional<OptionSymbol> symbol(Entry entry) {
        return OptionSymbol.of(entry.cell(Column.SYMBOL).text());
    }

    private Expiry expiry(Entry entry, @Nullable OptionSymbol symbol) throws UnusableOption {
        String text = entry.cell(Column.EXPIRY).text();
        Map<DateOrder, LocalDate> readings = dates.readings(text);
        if (symbol != null) {
            return dated(
                    readings.isEmpty()
                            ? symbol.expiry()
                            : readings.values().stream()
                                    .filter(date -> Math.abs(ChronoUnit.DAYS.between(date, symbol.expiry()))
                                            <= SYMBOL_SLACK_DAYS)
                                    .findFirst()
                                    .orElseThrow(() -> contradiction(entry, Column.EXPIRY)));
        }
        Layout layout = entry.layout();
        if (!layout.has(Column.EXPIRY) && layout.has(Column.YEARS)) {
            return new Expiry(null, Math.rint(number(entry, Column.YEARS) * YEAR_ROUNDING_SCALE) / YEAR_ROUNDING_SCALE);
        }
        if (!layout.has(Column.EXPIRY) && layout.has(Column.DAYS)) {
            double days = number(entry, Column.DAYS);
            check(days == Math.rint(days) && Math.abs(days) < MAX_DAYS, () -> "days must be a whole number");
            return dated(valuationDate.plusDays((long) days));
        }
        check(
                layout.has(Column.EXPIRY),
                () -> FileText.shown(entry.cell(Column.SYMBOL).text()) + " is not a symbol such as SPX260918C05000000;"
                        + " add the columns expiry, strike and type");
        LocalDate date = readings.get(dateOrder);
        if (date == null) {
            throw new UnusableOption("expiry " + FileText.shown(text) + " is not a date; write it as yyyy-mm-dd");
        }
        return dated(date);
    }

    private Expiry dated(LocalDate date) {
        return new Expiry(date, Times.between(valuationDate, date));
    }

    private double strike(Entry entry, @Nullable OptionSymbol symbol) throws UnusableOption {
        if (symbol != null && symbol.strike() > 0 && entry.cell(Column.STRIKE).isBlank()) {
            return symbol.strike();
        }
        double strike = level(entry, Column.STRIKE);
        if (symbol != null && Math.abs(strike - symbol.strike()) > SYMBOL_STRIKE_TOLERANCE) {
            throw contradiction(entry, Column.STRIKE);
        }
        return strike;
    }

    private static @Nullable OptionType type(Entry entry, @Nullable OptionSymbol symbol) throws UnusableOption {
        OptionType written =
                switch (entry.cell(Column.TYPE).text().toLowerCase(Locale.ROOT).replace(".", "")) {
                    case "c", "call", "calls", "ce" -> OptionType.CALL;
                    case "p", "put", "puts", "pe" -> OptionType.PUT;
                    default -> null;
                };
        List<OptionType> named = Stream.of(written, entry.layout().side(), symbol == null ? null : symbol.type())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        check(named.size() < 2, () -> "its symbol, type and columns disagree on whether it is a call or a put");
        return named.isEmpty() ? null : named.get(0);
    }

    private Quote quote(Entry entry, Expiry expiry, double strike, @Nullable OptionType type) throws UnusableOption {
        Column column = entry.valueColumn();
        Double years = expiry.yearsUnlessDated();
        if (column == Column.VOLATILITY) {
            return new Quote(expiry.date(), years, strike, volatility(entry), type, null, null, null, null);
        }
        check(
                type != null,
                () -> "type " + FileText.shown(entry.cell(Column.TYPE).text()) + " is not call or put");
        double value = number(entry, column);
        check(value > 0, () -> (value == 0 ? "zero " : "negative ") + name(column));
        if (column != Column.BID) {
            if (column == Column.LAST) {
                findings.warn(
                        "LAST_PRICES",
                        "The file has no bids and asks, so last trades were read. They are from different times; prefer"
                                + " bids and asks.");
            }
            return new Quote(expiry.date(), years, strike, null, type, value, null, null, null);
        }
        double ask = number(entry, Column.ASK);
        check(value <= ask, () -> "crossed: bid " + Require.text(value) + " is above ask " + Require.text(ask));
        return new Quote(expiry.date(), years, strike, null, type, null, value, ask, null);
    }

    private double volatility(Entry entry) throws UnusableOption {
        String text = entry.cell(Column.VOLATILITY).text();
        double written = number(NumberSpelling.withoutPercent(text), Column.VOLATILITY);
        // Moving the point in decimal makes 22.56% the same double as 0.2256.
        double volatility = volatilityInPercent || text.endsWith("%")
                ? BigDecimal.valueOf(written).movePointLeft(2).doubleValue()
                : written;
        check(
                volatility > 0 && volatility <= Limits.VOLATILITY,
                () -> "volatility " + FileText.shown(text) + " must be above 0 and at most 500%");
        return volatility;
    }

    private double level(Entry entry, Column column) throws UnusableOption {
        double level = number(entry, column);
        check(Listing.isLevel(level), () -> name(column) + " must be at least 0.000001, was " + Require.text(level));
        return level;
    }

    private double number(Entry entry, Column column) throws UnusableOption {
        return number(entry.cell(column).text(), column);
    }

    private double number(String text, Column column) throws UnusableOption {
        check(!text.isEmpty(), () -> "no " + name(column));
        double number = numbers.read(text)
                .orElseThrow(() -> new UnusableOption(name(column) + " " + FileText.shown(text) + " is not a number"));
        check(
                Math.abs(number) <= Listing.LARGEST_LEVEL,
                () -> name(column) + " " + FileText.shown(text) + " is above 1e12");
        return number;
    }

    private static UnusableOption contradiction(Entry entry, Column column) {
        return new UnusableOption(
                name(column) + " " + FileText.shown(entry.cell(column).text()) + " contradicts the symbol "
                        + entry.cell(Column.SYMBOL).text());
    }

    private static String name(Column column) {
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
