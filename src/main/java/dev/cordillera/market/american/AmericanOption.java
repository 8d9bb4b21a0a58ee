package dev.cordillera.market.american;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Black;
import dev.cordillera.market.DisplacedVolatility;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.Quote;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.surface.AssetSurface;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * One American quote, and what the flat model makes of it.
 *
 * <p>A price is held as its <em>apparent</em> deviation: the one that Black's formula implies from it, as if it were European. The
 * <em>gap</em> is the logarithm of the apparent deviation over the model's. It is small and smooth where the premium itself spans many orders
 * of magnitude, so a parabola through three deviations gives it for the bid, the ask and all between.
 */
final class AmericanOption {
    /** The flat model is solved at deviations whose logarithms are whole multiples of this, so that strikes can share a solution. */
    static final double LEVEL_SPACING = 0.14;

    /**
     * The least relative change of the apparent deviation for one of the model's. Below it the option is so near to exercise that its price
     * says more of the model than of the volatility.
     */
    private static final double MIN_ELASTICITY = 0.4;

    /** The search gives up after so many levels, at a twentieth of the apparent deviation. */
    private static final int MAX_LEVELS = 22;

    /** Beyond so many levels from the middle one, the gap is held constant. */
    private static final double TRUSTED_LEVELS = 2;

    private final int index;
    private final Quote quote;
    private final OptionType type;
    private final double years;
    private final double forward;
    private final double floor;
    private final double discountFactor;

    /** The apparent deviation of the middle price; or, for a quoted volatility, the flat model's. 0 if there is none. */
    private final double quoted;

    /** The gaps at three levels, from {@link #level} + 1 up. */
    private final double[] gaps = new double[3];

    private int level;
    private int levelsSolved;
    private boolean searching;
    private @Nullable String fault;

    AmericanOption(int index, Quote quote, Underlying asset, double years) {
        this.index = index;
        this.quote = quote;
        this.years = years;
        forward = asset.forwards().pureForward(years);
        floor = asset.forwards().floor(years);
        discountFactor = asset.discountFactor(years);
        type = Objects.requireNonNullElse(quote.optionType(), outOfTheMoney());
        Double volatility = quote.impliedVolatility();
        quoted = volatility == null
                ? apparentDeviation(quote.midPrice())
                : pureStrike() > 0 ? displaced().pure(pureStrike(), volatility * Math.sqrt(years)) : 0;
        double exerciseValue = type.payoff(asset.spot(), quote.strike());
        if (volatility == null && !(quote.bidOrPrice() > exerciseValue)) {
            fault = "its " + (quote.bid() == null ? "price" : "bid") + " is not above its intrinsic value, "
                    + Require.text(exerciseValue);
        } else if (!(quoted >= AssetSurface.MIN_DEVIATION && quoted <= AssetSurface.MAX_DEVIATION)) {
            fault = "no volatility gives its price";
        } else {
            searching = true;
            level = (int) Math.round(FastMath.log(quoted) / LEVEL_SPACING) + 1;
        }
    }

    int index() {
        return index;
    }

    double years() {
        return years;
    }

    OptionType type() {
        return type;
    }

    double strike() {
        return quote.strike();
    }

    double logMoneyness() {
        return FastMath.log(pureStrike() / forward);
    }

    boolean inTheMoney() {
        return type != outOfTheMoney();
    }

    boolean hasPremium() {
        return Arrays.stream(gaps).anyMatch(gap -> gap != 0);
    }

    /** Its volatility, roughly. */
    double volatility() {
        return quoted / Math.sqrt(years);
    }

    /** Its premium in the flat model as a volatility, roughly. */
    double premiumVolatility() {
        return volatility() * gaps[1];
    }

    /** Why it has no European equivalent, if it has none. */
    Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** Whether it still needs the flat model's premium at {@link #level}. */
    boolean searching() {
        return searching;
    }

    int level() {
        return level;
    }

    static double deviationAt(int level) {
        return FastMath.exp(level * LEVEL_SPACING);
    }

    /** Takes the premium at its level. It then goes a level down, until its deviation is nearest to the middle of the last three. */
    void accept(double premium) {
        gaps[2] = gaps[1];
        gaps[1] = gaps[0];
        gaps[0] = gap(deviationAt(level), premium);
        level--;
        if (++levelsSolved < gaps.length) {
            return;
        }
        boolean priced = quote.impliedVolatility() == null;
        boolean elastic = 1 + (gaps[2] - gaps[0]) / (2 * LEVEL_SPACING) >= MIN_ELASTICITY;
        boolean lower = priced && FastMath.log(quoted) < (level + 1.5) * LEVEL_SPACING + (gaps[0] + gaps[1]) / 2;
        searching = lower && elastic && levelsSolved < MAX_LEVELS;
        if (!elastic || (lower && !searching)) {
            fault = "it is so near to early exercise that its price gives no reliable volatility";
        }
    }

    /** The gap of a model in which the European option has a deviation, and the American one is worth an undiscounted premium more. */
    double gap(double deviation, double premium) {
        if (premium == 0) {
            return 0;
        }
        double timeValue = Black.price(outOfTheMoney(), forward, pureStrike(), deviation) + premium;
        return FastMath.log(Black.impliedDeviation(outOfTheMoney(), forward, pureStrike(), timeValue)
                        .orElse(Double.NaN)
                / deviation);
    }

    /** The flat model's gap at a deviation. */
    double flatGap(double deviation) {
        return parabola(FastMath.log(deviation) / LEVEL_SPACING - (level + 2));
    }

    private double parabola(double levelsFromMiddle) {
        double x = Math.min(Math.max(levelsFromMiddle, -TRUSTED_LEVELS), TRUSTED_LEVELS);
        return gaps[1] + x * (gaps[2] - gaps[0]) / 2 + x * x * (gaps[2] - 2 * gaps[1] + gaps[0]) / 2;
    }

    /** The deviation at which the flat model has an apparent one. */
    private double flatDeviation(double apparent) {
        double rise = FastMath.log(apparent) - (level + 2) * LEVEL_SPACING - gaps[1];
        double slope = LEVEL_SPACING + (gaps[2] - gaps[0]) / 2;
        double curvature = gaps[2] - 2 * gaps[1] + gaps[0];
        double x = 2 * rise / (slope + Math.sqrt(Math.max(slope * slope + 2 * curvature * rise, 0)));
        return apparent * FastMath.exp(-parabola(x));
    }

    /**
     * The European quote of the same side and form; one with no bid if there is a {@link #fault}.
     *
     * @param skewGap how much the true gap exceeds the flat model's
     */
    Quote european(double skewGap) {
        if (fault != null) {
            return new Quote(
                    quote.expiryDate(),
                    quote.expiryYears(),
                    strike(),
                    null,
                    type,
                    null,
                    0.0,
                    0.0,
                    quote.weight(),
                    null,
                    quote.settlement());
        }
        if (skewGap == 0 && (quote.impliedVolatility() != null || !hasPremium())) {
            return quote.asEuropean(quote.impliedVolatility(), quote.price(), quote.bid(), quote.ask());
        }
        if (quote.impliedVolatility() != null) {
            double deviation = flatDeviation(quoted * FastMath.exp(flatGap(quoted) - skewGap));
            double volatility = displaced().quoted(pureStrike(), deviation) / Math.sqrt(years);
            return quote.asEuropean(Math.min(volatility, Limits.VOLATILITY), null, null, null);
        }
        double middle = europeanPrice(quoted, skewGap);
        if (quote.price() != null) {
            return quote.asEuropean(null, middle, null, null);
        }
        // A bid or an ask beyond the European bounds has no volatility, and keeps its distance from the middle.
        DoubleUnaryOperator converted = price -> {
            double apparent = apparentDeviation(price);
            return apparent > 0 ? europeanPrice(apparent, skewGap) : Math.max(middle + price - quote.midPrice(), 0);
        };
        double bid = converted.applyAsDouble(quote.bidOrPrice());
        return quote.asEuropean(null, null, bid, Math.max(converted.applyAsDouble(quote.askOrPrice()), bid));
    }

    private double europeanPrice(double apparent, double skewGap) {
        return discountFactor
                * Black.price(type, forward, pureStrike(), flatDeviation(apparent * FastMath.exp(-skewGap)));
    }

    private double apparentDeviation(double price) {
        return Black.impliedDeviation(type, forward, pureStrike(), price / discountFactor)
                .orElse(0);
    }

    /** As for a European quote, a volatility is Black's on the whole forward and strike. */
    private DisplacedVolatility displaced() {
        return new DisplacedVolatility(forward, floor);
    }

    private double pureStrike() {
        return quote.strike() - floor;
    }

    private OptionType outOfTheMoney() {
        return pureStrike() < forward ? OptionType.PUT : OptionType.CALL;
    }
}
