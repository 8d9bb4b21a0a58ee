package dev.cordillera.files.chain;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.files.chain.OptionTerms.SmileKey;
import dev.cordillera.market.OptionType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether values behave as what they are about to be read as. Prices obey put-call parity, are at least their
 * intrinsic value, and change quickly with the strike and the expiry. Volatilities do none of that. Their size is little
 * help, since 22 may be either.
 */
final class QuotedValuesCheck {
    /** Call less put falls by the discount factor per unit of strike, which is above this. */
    private static final double MIN_PARITY_SLOPE = 0.3;

    /** The largest volatility of one expiry is below this many times the smallest. */
    private static final double MAX_SMILE_RATIO = 10;

    /**
     * The elasticity {@code sqrt(T) |d ln(value) / d ln(strike)|} of a price is {@code 1.25 / volatility} at the money,
     * and more out of it. That of a volatility is about 0.5, and 2 for an index on a calm day.
     */
    private static final double MAX_VOLATILITY_ELASTICITY = 2.5;

    /** The elasticity above which values of no stated type are taken for prices: a volatility of 30% at the money. */
    private static final double MIN_PRICE_ELASTICITY = 4;

    /** Prices in the money have a low elasticity, but change by more than this per unit of strike. */
    private static final double MIN_IN_THE_MONEY_SLOPE = 0.6;

    /** Prices at the money grow as time to the power 0.5. No volatility rises as time to more than this. */
    private static final double MAX_VOLATILITY_TIME_POWER = 0.35;

    /** Values that rise as time to less than this power are not the prices of options around the money. */
    private static final double MIN_PRICE_TIME_POWER = 0.1;

    /** The elasticity of a call at the money, for a year at a volatility of just over 100%. */
    private static final double MIN_VOLATILE_PRICE_ELASTICITY = 0.75;

    /** Prices as flat as a smile are large, and change by more than this per unit of strike. */
    private static final double MIN_VOLATILE_PRICE_SLOPE = 0.1;

    /** An option is clearly in the money by this fraction of the spot, whatever the forward is. */
    private static final double CLEARLY_IN_THE_MONEY = 0.05;

    /** Fewer strikes show no shape. */
    private static final int MIN_STRIKES = 3;

    private final List<OptionTerms> options;
    private final OptionalDouble spot;
    private final Map<SmileKey, NavigableMap<Double, Double>> smiles;
    private final OptionalDouble paritySlope;

    private QuotedValuesCheck(List<OptionTerms> options, OptionalDouble spot) {
        this.options = options;
        this.spot = spot;
        this.smiles = OptionTerms.smiles(options);
        this.paritySlope = OptionTerms.paritySlope(options);
    }

    /** Whether the price columns hold volatilities. Where the values cast doubt on the default, asks for the option. */
    static boolean holdVolatilities(
            ChainTable table,
            List<OptionTerms> all,
            OptionalDouble spot,
            @Nullable QuotedValues given,
            ChainDiagnostics diagnostics) {
        List<OptionTerms> options = all.stream()
                .filter(option ->
                        option.value() > 0 && (table.matrix() || option.row().valueColumn() != ChainColumn.VOLATILITY))
                .toList();
        boolean named = table.matrix() || table.layout().namesVolatilities();
        Require.that(
                given != QuotedValues.PRICES
                        || !(named || (options.isEmpty() && all.stream().anyMatch(option -> option.value() > 0))),
                "/values",
                "cannot be PRICES for a matrix or a column of volatilities; give prices in columns named expiry, strike, type and price");
        boolean volatilities = named || given == QuotedValues.VOLATILITIES;
        if (options.isEmpty()) {
            return volatilities;
        }
        QuotedValuesCheck check = new QuotedValuesCheck(options, spot);
        if (volatilities) {
            check.doubtVolatilities(given, diagnostics);
        } else {
            check.doubtPrices(given, diagnostics);
        }
        return volatilities;
    }

    private void doubtPrices(@Nullable QuotedValues given, ChainDiagnostics diagnostics) {
        if (options.stream()
                .allMatch(option -> option.type() == null
                        && option.row().cell(ChainColumn.TYPE).isBlank())) {
            throw new InvalidInput(
                    given == null ? "/values" : "",
                    "the file does not tell calls from puts; add a column named type, holding call or put, or set"
                            + " values to VOLATILITIES if it quotes those");
        }
        if (!resembleVolatilities()) {
            return;
        }
        if (!mayBeVolatilePrices()) {
            Require.that(
                    given != null,
                    "/values",
                    "is required: the quotes, such as " + example() + ", change with the strike as volatilities do,"
                            + " and not as prices; set values to VOLATILITIES or PRICES");
            diagnostics.warn(
                    "VALUES_IN_DOUBT", "The quotes were read as prices, and behave as volatilities. Check values.");
        } else if (given == null && !growWithTime()) {
            diagnostics.warn(
                    "VALUES_IN_DOUBT",
                    "The quotes were read as prices at a high volatility, but could be volatilities with a steep skew."
                            + " Set values.");
        }
    }

    private void doubtVolatilities(@Nullable QuotedValues given, ChainDiagnostics diagnostics) {
        Require.that(
                !(paritySlope.orElse(0) > MIN_PARITY_SLOPE && resemblePrices()),
                "/values",
                "the calls and puts, such as " + example()
                        + ", obey put-call parity, so they are prices; leave values out");
        if (resemblePrices()) {
            Require.that(
                    given != null,
                    "/values",
                    "is required: the values, such as " + example()
                            + ", change with strike and expiry as prices do. Give"
                            + " prices in columns named expiry, strike, type and price, or set values to VOLATILITIES");
            diagnostics.warn(
                    "VALUES_IN_DOUBT", "The quotes were read as volatilities, and behave as prices. Check values.");
        }
    }

    private String example() {
        RawOption row = options.get(0).row();
        return row.cell(row.valueColumn()).toString();
    }

    private boolean resembleVolatilities() {
        if (havePercentSigns()) {
            return true;
        }
        if (PutCallParityFit.median(options.stream().mapToDouble(OptionTerms::value)) > 100 * Limits.VOLATILITY) {
            return false;
        }
        if (paritySlope.isPresent()) {
            return Math.abs(paritySlope.getAsDouble()) < MIN_PARITY_SLOPE
                    && inMostSmiles((key, smile) -> ratio(smile) < MAX_SMILE_RATIO, 2);
        }
        return farBelowIntrinsic() || inMostSmiles(this::isFlat, MIN_STRIKES);
    }

    private boolean havePercentSigns() {
        return options.stream()
                .allMatch(option ->
                        option.row().cell(option.row().valueColumn()).text().endsWith("%"));
    }

    /** At a high volatility, the prices of one side change as slowly with the strike as a steep smile does. */
    private boolean mayBeVolatilePrices() {
        return paritySlope.isEmpty()
                && !havePercentSigns()
                && !farBelowIntrinsic()
                && !(timePower() < MIN_PRICE_TIME_POWER)
                && inMostSmiles(QuotedValuesCheck::isPriceCurve, MIN_STRIKES);
    }

    /** Whether the values rise into the money, no faster than the strike, and are convex. */
    private static boolean isPriceCurve(SmileKey key, NavigableMap<Double, Double> smile) {
        double sign = key.type() == OptionType.PUT ? 1 : -1;
        double slope = sign * slope(smile);
        double middle = List.copyOf(smile.keySet()).get(smile.size() / 2);
        return isMonotonic(smile)
                && slope > MIN_VOLATILE_PRICE_SLOPE
                && slope < 1
                && slope(smile.headMap(middle, true)) < slope(smile.tailMap(middle, true))
                && sign * elasticity(key, smile) > MIN_VOLATILE_PRICE_ELASTICITY;
    }

    private static double slope(NavigableMap<Double, Double> smile) {
        return (smile.lastEntry().getValue() - smile.firstEntry().getValue()) / (smile.lastKey() - smile.firstKey());
    }

    private boolean isFlat(SmileKey key, NavigableMap<Double, Double> smile) {
        double sign = key.type() == OptionType.PUT ? 1 : -1;
        double slope = sign * slope(smile);
        boolean inTheMoney = slope > MIN_IN_THE_MONEY_SLOPE
                && spot.stream().allMatch(level -> sign > 0 ? smile.firstKey() > level : smile.lastKey() < level);
        return ratio(smile) < MAX_SMILE_RATIO
                && sign * elasticity(key, smile) < MAX_VOLATILITY_ELASTICITY
                && !inTheMoney;
    }

    /** Whether most options that are clearly in the money are quoted at less than half their intrinsic value. */
    private boolean farBelowIntrinsic() {
        int balance = 0;
        for (OptionTerms option : options) {
            double level = option.forward().orElse(spot.orElse(Double.NaN));
            double intrinsic = option.type() == null ? 0 : option.type().payoff(level, option.strike());
            if (intrinsic > CLEARLY_IN_THE_MONEY * level) {
                balance += option.value() < intrinsic / 2 ? 1 : -1;
            }
        }
        return balance >= MIN_STRIKES && inMostSmiles((key, smile) -> ratio(smile) < MAX_SMILE_RATIO, 1);
    }

    private boolean resemblePrices() {
        return growWithTime() || inMostSmiles(QuotedValuesCheck::isSteep, MIN_STRIKES);
    }

    private static boolean isSteep(SmileKey key, NavigableMap<Double, Double> smile) {
        OptionType type = key.type();
        boolean elastic = type == null
                ? Math.abs(elasticity(key, smile)) > MIN_PRICE_ELASTICITY
                : -type.sign() * elasticity(key, smile) > MAX_VOLATILITY_ELASTICITY;
        return isMonotonic(smile) && (elastic || ratio(smile) > MAX_SMILE_RATIO);
    }

    private boolean growWithTime() {
        return timePower() > MAX_VOLATILITY_TIME_POWER;
    }

    /** The median power of time by which a strike's value grows from its first expiry to its last; NaN if none shows it. */
    private double timePower() {
        Map<Double, OptionTerms> first = new HashMap<>();
        Map<Double, OptionTerms> last = new HashMap<>();
        for (OptionTerms option : options) {
            first.merge(
                    option.strike(),
                    option,
                    (kept, next) -> next.expiry().years() < kept.expiry().years() ? next : kept);
            last.merge(
                    option.strike(),
                    option,
                    (kept, next) -> next.expiry().years() > kept.expiry().years() ? next : kept);
        }
        List<Double> powers = new ArrayList<>();
        first.forEach((strike, early) -> {
            OptionTerms late = last.getOrDefault(strike, early);
            if (late.expiry().years() > 2 * early.expiry().years()) {
                powers.add(StrictMath.log(late.value() / early.value())
                        / StrictMath.log(late.expiry().years() / early.expiry().years()));
            }
        });
        return PutCallParityFit.median(powers.stream().mapToDouble(Double::doubleValue));
    }

    private boolean inMostSmiles(BiPredicate<SmileKey, NavigableMap<Double, Double>> test, int minStrikes) {
        List<Boolean> results = smiles.entrySet().stream()
                .filter(smile -> smile.getValue().size() >= minStrikes)
                .map(smile -> test.test(smile.getKey(), smile.getValue()))
                .toList();
        return !results.isEmpty() && 2 * Collections.frequency(results, true) >= results.size();
    }

    /** From the lowest strike to the highest. Beyond a year a skew flattens no faster than a price, so T stops at 1. */
    private static double elasticity(SmileKey key, NavigableMap<Double, Double> smile) {
        return Math.sqrt(Math.min(key.expiry().years(), 1))
                * StrictMath.log(
                        smile.lastEntry().getValue() / smile.firstEntry().getValue())
                / StrictMath.log(smile.lastKey() / smile.firstKey());
    }

    private static double ratio(NavigableMap<Double, Double> smile) {
        return Collections.max(smile.values()) / Collections.min(smile.values());
    }

    /** Whether the extremes lie at the two ends. */
    private static boolean isMonotonic(NavigableMap<Double, Double> smile) {
        List<Double> ends =
                List.of(smile.firstEntry().getValue(), smile.lastEntry().getValue());
        return ends.contains(Collections.min(smile.values())) && ends.contains(Collections.max(smile.values()));
    }
}
