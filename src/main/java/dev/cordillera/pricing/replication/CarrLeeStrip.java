package dev.cordillera.pricing.replication;

import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.GaussLegendreRule;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The strip worth {@code E sqrt(q + Q) - sqrt(q)}, for accrued variance q and the variance Q to come, whenever volatility
 * is independent of the price, and to first order in their correlation (Carr and Lee, Robust Replication of Volatility
 * Derivatives).
 *
 * <p>It is a mixture of exponentials of Q, which gives an oscillating integral for each strike. Writing its cosine and
 * sine of {@code k sqrt(u^2 - 1/4)} through Bessel kernels turns that into a smooth one. With {@code G(y) = exp(-y^2 / 2q)
 * / sqrt(q)} and {@code r = sqrt(k^2 - y^2)}, the curvature is {@code exp(k / 2)} times
 *
 * <pre>G(k) + integral from 0 to |k| of G(y) (|k| I1(r / 2) / r - sign(k) I0(r / 2)) / 2 dy.</pre>
 *
 * As q vanishes, the first term becomes the straddle of their swap at inception, and the second its Bessel wings.
 */
final class CarrLeeStrip {
    /** G is below rounding beyond this many of its standard deviations. */
    private static final int MAX_DEVIATIONS = 8;

    /**
     * A floor on {@code sqrt(q)}, used when nothing has accrued. The error that it causes is of the order of its
     * square.
     */
    private static final double MIN_WIDTH = 1e-9;

    /** The Bessel series stop at a term this small relative to the sum, which is below rounding. */
    private static final double SERIES_TOLERANCE = 1e-17;

    private CarrLeeStrip() {}

    /** The mean of {@code sqrt(q + Q)}. */
    static double expectedSquareRoot(double accrued, Smile smile) {
        return width(accrued) + strip(accrued).value(smile);
    }

    private static double width(double accrued) {
        return Math.max(Math.sqrt(accrued), MIN_WIDTH);
    }

    static OptionStrip strip(double accrued) {
        double width = width(accrued);
        DoubleUnaryOperator gaussian = y -> FastMath.exp(-y * y / (2 * width * width)) / width;
        DoubleUnaryOperator curvature = k -> {
            double wings = GaussLegendreRule.TWENTY_FOUR.integral(
                    y -> gaussian.applyAsDouble(y) * kernel(k, y), 0, Math.min(Math.abs(k), MAX_DEVIATIONS * width));
            return FastMath.exp(k / 2) * (gaussian.applyAsDouble(k) + wings);
        };
        double[] breaks = IntStream.rangeClosed(-MAX_DEVIATIONS, MAX_DEVIATIONS)
                .mapToDouble(i -> i * width)
                .toArray();
        return new OptionStrip(curvature, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, breaks);
    }

    /** The factor of G(y) in the integral. The power series of I0(x) and I1(x) / x share their terms. */
    private static double kernel(double k, double y) {
        double ratio = (k * k - y * y) / 16;
        double seriesI0 = 0;
        double seriesI1 = 0;
        double term = 1;
        for (int j = 1; term > SERIES_TOLERANCE * seriesI0; j++) {
            seriesI0 += term;
            seriesI1 += term / j;
            term *= ratio / ((double) j * j);
        }
        return (Math.abs(k) * seriesI1 / 4 - Math.signum(k) * seriesI0) / 2;
    }
}
