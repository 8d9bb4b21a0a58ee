package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.files.table.Exclusions.LikelyCause;
import dev.cordillera.files.table.NumberParser;
import dev.cordillera.files.table.TableCell;
import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the expiry, strike and type of each option, and excludes those that are unreadable or expired. */
record OptionTermsParser(NumberParser numbers, ExpiryParser expiries, ChainDiagnostics diagnostics) {
    /** How far the strike column may differ from the symbol's strike, in currency. */
    private static final double SYMBOL_STRIKE_TOLERANCE = 0.01;

    List<OptionTerms> parseAll(List<RawOption> rawOptions) {
        List<OptionTerms> options = new ArrayList<>();
        for (RawOption rawOption : rawOptions) {
            try {
                options.add(parse(rawOption));
            } catch (UnusableOption unusable) {
                diagnostics.exclude(
                        rawOption.line(), unusable.reason, isQuote(rawOption) ? unusable.likelyCause : null);
            }
        }
        return options;
    }

    /** False for a note, a total or a repeated header, whose loss shows no misreading. */
    private static boolean isQuote(RawOption rawOption) {
        return hasDigit(rawOption.cell(rawOption.valueColumn()))
                && (hasDigit(rawOption.cell(rawOption.strikeColumn()))
                        || hasDigit(rawOption.cell(ChainColumn.SYMBOL))
                        || hasDigit(rawOption.cell(ChainColumn.EXPIRY)));
    }

    private static boolean hasDigit(TableCell cell) {
        return cell.text().chars().anyMatch(Character::isDigit);
    }

    private OptionTerms parse(RawOption rawOption) throws UnusableOption {
        ChainExpiry expiry = expiries.parse(rawOption);
        double strike = strike(rawOption);
        OptionalDouble forward = rawOption.cell(ChainColumn.FORWARD).isMissing()
                ? OptionalDouble.empty()
                : OptionalDouble.of(level(rawOption.number(ChainColumn.FORWARD, numbers, false), "forward"));
        ChainColumn column = rawOption.valueColumn();
        double first = value(rawOption, column);
        double second = column == ChainColumn.BID ? value(rawOption, ChainColumn.ASK) : first;
        double value = Math.min(first, second) > 0 && Math.max(first, second) <= ListedOption.MAX_LEVEL
                ? (first + second) / 2
                : 0;
        return new OptionTerms(rawOption, rawOption.root(), expiry, strike, type(rawOption), forward, value);
    }

    private double value(RawOption rawOption, ChainColumn column) {
        return numbers.parse(NumberParser.withoutPercent(rawOption.cell(column).text()))
                .orElse(0);
    }

    /** As it is written, which may be in thousandths or relative to the spot. */
    private double strike(RawOption rawOption) throws UnusableOption {
        OptionSymbol symbol = rawOption.symbol().orElse(null);
        TableCell cell = rawOption.cell(rawOption.strikeColumn());
        if (symbol != null && symbol.strike() > 0 && cell.isBlank()) {
            return symbol.strike();
        }
        if (symbol == null && StrikeScale.isAtTheMoney(cell.text())) {
            return 100;
        }
        double strike = rawOption.number(rawOption.strikeColumn(), numbers, symbol == null);
        if (strike < 0
                && (rawOption.strikeColumn() == ChainColumn.MONEYNESS
                        || rawOption.layout().heading(ChainColumn.STRIKE).isEmpty()
                        || cell.text().endsWith("%"))) {
            throw new InvalidInput(
                    "",
                    "the moneyness " + cell
                            + " is a logarithm or a distance; give strikes, or strikes over the spot, such as 90%");
        }
        if (symbol == null || Math.abs(strike - symbol.strike()) <= SYMBOL_STRIKE_TOLERANCE) {
            return level(strike, "strike");
        }
        if (Math.abs(strike / StrikeScale.THOUSAND - symbol.strike()) <= SYMBOL_STRIKE_TOLERANCE) {
            return level(symbol.strike(), "strike");
        }
        throw rawOption.contradictionOfSymbol(ChainColumn.STRIKE);
    }

    private static @Nullable OptionType type(RawOption rawOption) throws UnusableOption {
        OptionType written = switch (rawOption
                .cell(ChainColumn.TYPE)
                .text()
                .toLowerCase(Locale.ROOT)
                .replace(".", "")) {
            case "c", "call", "calls", "ce" -> OptionType.CALL;
            case "p", "put", "puts", "pe" -> OptionType.PUT;
            default -> null;
        };
        List<OptionType> named = Stream.of(
                        written,
                        rawOption.layout().side(),
                        rawOption.symbol().map(OptionSymbol::type).orElse(null))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        UnusableOption.check(
                named.size() < 2,
                ChainDiagnostics.CONTRADICTED,
                () -> "its symbol, type and columns disagree on whether it is a call or a put");
        return named.isEmpty() ? null : named.get(0);
    }

    private static double level(double level, String name) throws UnusableOption {
        UnusableOption.check(
                ListedOption.isValidLevel(level),
                LikelyCause.NUMBER_FORMAT,
                () -> name + " must be at least 0.000001, was " + Require.text(level));
        return level;
    }
}
