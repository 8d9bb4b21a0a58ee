package dev.cordillera.market.smile;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Normal;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * The implied volatilities of one expiry, against log-moneyness {@code k = ln(strike / forward)}.
 *
 * @param variance total implied variance at k
 * @param knots the k at which that is less smooth than elsewhere
 */
public record Smile(DoubleUnaryOperator variance, double[] knots) {
    /** The largest size of k that is valued; its exponential is still far from overflow. */
    static final double FAR = 600;

    /** The volatility times the square root of time. */
    public double deviation(double k) {
        return Math.sqrt(Math.max(variance.applyAsDouble(k), 0));
    }

    /** The undiscounted price of an option. */
    public double price(OptionType type, double forward, double strike) {
        return strike > 0
                ? Black.price(type, forward, strike, deviation(FastMath.log(strike / forward)))
                : type.payoff(forward, strike);
    }

    /** The undiscounted price of the option that is out of the money, over its strike. */
    public double timeValue(double k) {
        return Math.abs(k) > FAR
                ? 0
                : Black.price(k < 0 ? OptionType.PUT : OptionType.CALL, FastMath.exp(-k), 1, deviation(k));
    }

    /** The probability of ending below k, which may be infinite: the slope of the put in its strike. */
    public double probabilityBelow(double k) {
        double s = Math.abs(k) > FAR ? 0 : deviation(k);
        if (s == 0) {
            return k > 0 ? 1 : 0;
        }
        double step = 1e-5 * s;
        double skew = (deviation(k + step) - deviation(k - step)) / (2 * step);
        double z = k / s + s / 2;
        return Math.min(Math.max(Normal.cdf(z) + Normal.density(z) * skew, 0), 1);
    }

    /** The smile whose total variance is a share of the way to another's, with the knots of that one. */
    public Smile towards(Smile other, double share) {
        return new Smile(
                k -> (1 - share) * variance.applyAsDouble(k) + share * other.variance.applyAsDouble(k), other.knots);
    }
}
