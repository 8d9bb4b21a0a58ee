package dev.cordillera.market;

import dev.cordillera.math.Normal;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;

/**
 * Black's formula and its inverse, undiscounted. "Deviation" is total volatility, {@code sigma sqrt(T)}.
 *
 * <p>With {@code x = |ln(F/K)|}, {@code h = -x/s} and {@code t = s/2} for a deviation s, the time value is {@code
 * vega (Y(h + t) - Y(h - t))}, where {@code Y = cdf / density} and {@code vega = sqrt(FK) density(sqrt(h^2 + t^2))}.
 * That form (Jaeckel, Let's Be Rational) keeps its relative accuracy in the wings, and its logarithm never underflows.
 */
public final class Black {
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);
    private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;
    /** Beyond this many deviations from the money, the density underflows. */
    private static final double UNDERFLOW_DEVIATIONS = 40;
    /** 1 / 3!, 1 / 5!, and so on. */
    private static final double[] INVERSE_ODD_FACTORIALS = {
        1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800, 1.0 / 6227020800L
    };
    /** The iteration has order four, so a relative step this small leaves an error below rounding. */
    private static final double STEP_TOLERANCE = 5e-5;

    private static final int MAX_ITERATIONS = 20;

    /** At the money, a time value below this fraction of the forward is inverted as {@code s = sqrt(2 pi) value}. */
    private static final double LINEAR_TIME_VALUE = 1e-9;

    /** {@code Y(h + t) - Y(h - t)} loses digits for small t, so up to this t a Taylor series may replace it. */
    private static final double SERIES_MAX_HALF_DEVIATION = 0.1;

    /** The series is used only while {@code |h t| = x / 2} is at most this. */
    private static final double SERIES_MAX_HALF_LOG_MONEYNESS = 0.5;

    private Black() {}

    /** The undiscounted price. It is the intrinsic value when the deviation is 0 or the strike is not positive. */
    public static double price(OptionType type, double forward, double strike, double deviation) {
        double intrinsic = type.payoff(forward, strike);
        if (deviation == 0 || strike <= 0 || forward <= 0) {
            return intrinsic;
        }
        double h = -absLogMoneyness(forward, strike) / deviation;
        double t = deviation / 2;
        double maxTimeValue = Math.min(forward, strike);
        if (h + t < -UNDERFLOW_DEVIATIONS) {
            return intrinsic;
        }
        double vega = maxTimeValue * Normal.density(h + t);
        return intrinsic + (h + t > 1 ? maxTimeValue - vega * shortfallOverVega(h, t) : vega * timeValueOverVega(h, t));
    }

    /** {@code d price / d deviation}, the same for a call and a put. Multiply by {@code sqrt(T)} for the usual vega. */
    public static double vega(double forward, double strike, double deviation) {
        if (strike <= 0 || forward <= 0) {
            return 0;
        }
        double h = forward == strike ? 0 : -absLogMoneyness(forward, strike) / deviation;
        return Math.min(forward, strike) * Normal.density(h + deviation / 2);
    }

    /**
     * The deviation that gives an undiscounted price. It is 0 at the intrinsic value. It is empty below that, and at or
     * above the upper bound (the forward for a call, the strike for a put).
     */
    public static OptionalDouble impliedDeviation(OptionType type, double forward, double strike, double price) {
        double timeValue = price - type.payoff(forward, strike);
        double shortfall = (type == OptionType.CALL ? forward : strike) - price;
        if (!(timeValue >= 0 && shortfall > 0 && forward > 0 && strike > 0 && Double.isFinite(forward + strike))) {
            return OptionalDouble.empty();
        }
        if (timeValue == 0) {
            return OptionalDouble.of(0);
        }
        double x = absLogMoneyness(forward, strike);
        double scale = Math.sqrt(forward) * Math.sqrt(strike);
        if (shortfall < timeValue) {
            double d = -Normal.quantile(0.5 * shortfall / Math.min(forward, strike));
            return OptionalDouble.of(solve(x, logRatio(shortfall, scale), true, d + Math.sqrt(d * d + 2 * x)));
        }
        double value = timeValue / scale;
        if (x == 0 && value < LINEAR_TIME_VALUE) {
            return OptionalDouble.of(2 * ROOT_HALF_PI * value);
        }
        double logValue = logRatio(timeValue, scale);
        return OptionalDouble.of(solve(x, logValue, false, firstGuess(x, value, logValue)));
    }

    /** Corrado and Miller's formula near the money; further out, a fit to the inverse of Bachelier's formula. */
    private static double firstGuess(double x, double value, double logValue) {
        if (value > 0.25 * x) {
            double straddle = value + x / 2;
            return ROOT_HALF_PI * (straddle + Math.sqrt(straddle * straddle - x * x / Math.PI));
        }
        double square = 2 * (FastMath.log(x) - logValue);
        double shrink = 1 - 1 / (1.2 + 0.123 * square);
        double radius = square * shrink * shrink;
        return x / Math.sqrt(0.5 * (radius + Math.sqrt(Math.max(radius * radius - x * x, 0))));
    }

    /**
     * Householder's iteration on the logarithm of the time value or, near the upper bound, of the shortfall from that
     * bound. Both are in units of {@code sqrt(FK)}.
     */
    private static double solve(double x, double logTarget, boolean shortfall, double guess) {
        double s = guess;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double inverse = 1 / s;
            double h = -x * inverse;
            double t = s / 2;
            double overVega = shortfall ? shortfallOverVega(h, t) : timeValueOverVega(h, t);
            double residual = FastMath.log(overVega) - logTarget - LOG_ROOT_TWO_PI - 0.5 * (h * h + t * t);
            // Derivatives with respect to the relative change in s. The second and third are divided by the first.
            double first = (shortfall ? -s : s) / overVega;
            double volga = h * h - t * t;
            double second = volga - first;
            double third = second * (second - first) - 3 * h * h - t * t;
            double newton = -residual / first;
            double step = Math.abs(second * newton) < 1
                    ? newton * (1 + 0.5 * second * newton) / (1 + newton * (second + third * newton * (1.0 / 6)))
                    : newton;
            s += s * Math.min(Math.max(step, -0.5), 1);
            if (Math.abs(step) < STEP_TOLERANCE) {
                break;
            }
        }
        return s;
    }

    private static double timeValueOverVega(double h, double t) {
        if (t > SERIES_MAX_HALF_DEVIATION || h * t < -SERIES_MAX_HALF_LOG_MONEYNESS) {
            return millsRatio(h + t) - millsRatio(h - t);
        }
        // The difference would cancel, so expand it in t, using Y(n + 1) = h Y(n) + n Y(n - 1) for the derivatives.
        double even = millsRatio(h);
        double odd = 1 + h * even;
        double sum = odd;
        double power = 1;
        for (int k = 0; k < INVERSE_ODD_FACTORIALS.length; k++) {
            even = h * odd + (2 * k + 1) * even;
            odd = h * even + (2 * k + 2) * odd;
            power *= t * t;
            sum += INVERSE_ODD_FACTORIALS[k] * power * odd;
        }
        return 2 * t * sum;
    }

    /** The distance of the price below its upper bound, divided by vega. */
    private static double shortfallOverVega(double h, double t) {
        return millsRatio(-h - t) + millsRatio(h - t);
    }

    /** Y, the normal distribution function over its density. */
    private static double millsRatio(double z) {
        return ROOT_HALF_PI * Normal.erfcx(-z * ROOT_HALF);
    }

    /** {@code |ln(F/K)|}, corrected for the rounding error of the ratio, which would swamp a small logarithm. */
    private static double absLogMoneyness(double forward, double strike) {
        double low = Math.min(forward, strike);
        double high = Math.max(forward, strike);
        double excess = (high - low) / low;
        if (excess > 1) {
            return -logRatio(low, high);
        }
        double ratio = 1 + excess;
        return FastMath.log(ratio) + (excess - (ratio - 1)) / ratio;
    }

    private static double logRatio(double small, double large) {
        double ratio = small / large;
        return ratio >= Double.MIN_NORMAL ? FastMath.log(ratio) : FastMath.log(small) - FastMath.log(large);
    }
}
