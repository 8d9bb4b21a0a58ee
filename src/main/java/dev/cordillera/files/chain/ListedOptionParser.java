package dev.cordillera.files.chain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.FileText;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses the price or volatility of each option, and excludes those that are badly quoted. */
final class ListedOptionParser {
    private final List<OptionTerms> options;
    private final NumberParser numbers;
    private final boolean allVolatilities;
    private final boolean volatilityInPercent;
    private final ChainDiagnostics diagnostics;

    /** With {@code allVolatilities}, the columns that are named as prices hold volatilities. */
    ListedOptionParser(
            List<OptionTerms> options, NumberParser numbers, boolean allVolatilities, ChainDiagnostics diagnostics) {
        this.options = options;
        this.numbers = numbers;
        this.allVolatilities = allVolatilities;
        this.diagnostics = diagnostics;
        this.volatilityInPercent = VolatilityUnitDetector.isPercent(
                options.stream()
                        .filter(option -> isVolatility(option.row())
                                && column(option.row()) == option.row().valueColumn())
                        .toList(),
                diagnostics);
    }

    List<ListedOption> parseAll() {
        List<ListedOption> listedOptions = new ArrayList<>();
        for (OptionTerms option : options) {

            try {
                listedOptions.add(parse(option));
            } catch (UnusableOption unusable) {
                diagnostics.exclude(
                        option.row().line(),
                        ListedOption.reasonWithSide(option.type(), unusable.reason),
                        unusable.likelyCause);
            }
        }
        return listedOptions;
    }

    private boolean isVolatility(RawOption row) {
        return allVolatilities || row.valueColumn() == ChainColumn.VOLATILITY;
    }

    /** Beside volatilities under bid and ask, another column may hold prices, so it is never used in their place. */
    private ChainColumn column(RawOption row) {
        return allVolatilities && row.layout().has(ChainColumn.BID) ? ChainColumn.BID : row.valueColumn();
    }

    private ListedOption parse(OptionTerms option) throws UnusableOption {
        RawOption row = option.row();
        ChainColumn column = column(row);
        UnusableOption.check(
                ListedOption.isValidLevel(option.strike()),
                LikelyCause.NUMBER_FORMAT,
                () -> "strike must be from 0.000001 to 1e12, was " + Require.text(option.strike()));
        UnusableOption.check(
                isVolatility(row) || option.type() != null,
                option.value() > 0 ? ChainDiagnostics.UNKNOWN_TYPE : null,
                () -> "type " + FileText.quoted(row.cell(ChainColumn.TYPE).text()) + " is not call or put");
        double value = value(row, column);
        UnusableOption.check(
                value > 0,
                value == 0 ? null : LikelyCause.NUMBER_FORMAT,
                () -> (value == 0 ? "zero " : "negative ") + column.name().toLowerCase(Locale.ROOT));
        double ask = column == ChainColumn.BID ? value(row, ChainColumn.ASK) : value;
        UnusableOption.check(
                value <= ask,
                ask == 0 ? null : ChainDiagnostics.CROSSED,
                () -> "crossed: bid " + Require.text(value) + " is above ask " + Require.text(ask));
        if (isVolatility(row)) {
            double volatility =
                    BigDecimal.valueOf(value).add(BigDecimal.valueOf(ask)).doubleValue() / 2;
            UnusableOption.check(
                    volatility <= Limits.VOLATILITY,
                    ChainDiagnostics.NOT_VOLATILITIES,
                    () -> "volatility " + FileText.quoted(row.cell(column).text())
                            + " must be above 0 and at most 500%");
            return listed(option, quote(option, volatility, null, null, null), ask - value);
        }
        if (column == ChainColumn.LAST) {
            diagnostics.warn(
                    "LAST_PRICES",
                    "The file has no bids and asks, so last trades were read. They are from different times; prefer"
                            + " bids and asks.");
        }
        return listed(
                option,
                column == ChainColumn.BID
                        ? quote(option, null, null, value, ask)
                        : quote(option, null, value, null, null),
                0);
    }

    private static ListedOption listed(OptionTerms option, Quote quote, double volatilitySpread) {
        return new ListedOption(
                option.row().line(), option.root(), option.expiry(), quote, option.forward(), volatilitySpread);
    }

    private double value(RawOption row, ChainColumn column) throws UnusableOption {
        boolean volatility = isVolatility(row);
        double written = row.number(column, numbers, volatility);
        // Moving the point in decimal makes 22.56% the same double as 0.2256.
        return volatility && (volatilityInPercent || row.cell(column).text().endsWith("%"))
                ? BigDecimal.valueOf(written).movePointLeft(2).doubleValue()
                : written;
    }

    private static Quote quote(
            OptionTerms option,
            @Nullable Double volatility,
            @Nullable Double price,
            @Nullable Double bid,
            @Nullable Double ask) {
        ChainExpiry expiry = option.expiry();
        OptionType type = option.type();
        return new Quote(
                expiry.date(),
                expiry.yearsUnlessDated(),
                option.strike(),
                volatility,
                type,
                price,
                bid,
                ask,
                null,
                null,
                expiry.settlement());
    }
}
