package dev.cordillera.math;

import dev.cordillera.math.simd.Simd;
import org.apache.commons.math3.util.FastMath;

/**
 * The inverse distribution function of a beta variate B, tabulated against a standard normal variate. It gives the
 * odds {@code B / (1 - B)}, from which both B and 1 - B follow with all their digits. Threads may share a table.
 */
public final class BetaQuantile {
    /** The smallest shape that the table supports. */
    private static final double MIN_SHAPE = 1e-30;

    /** The largest shape that the table supports. */
    private static final double MAX_SHAPE = 1e16;

    /** The log odds are clamped to this size before they are exponentiated. */
    private static final double MAX_LOG_ODDS = 60;

    private final QuantileTable logOdds;

    /** Builds the table, for shapes from 1e-30 to 1e16. The mean of B is {@code a / (a + b)}. */
    public BetaQuantile(double a, double b) {
        if (!(Math.min(a, b) >= MIN_SHAPE && Math.max(a, b) <= MAX_SHAPE)) {
            throw new IllegalArgumentException("beta shapes " + a + " and " + b);
        }
        logOdds = new QuantileTable(new BetaLogOddsDensity(a, b), FastMath.log(a / b));
    }

    /** The logarithm of the odds at the probability {@code Normal.cdf(normal)}, without the limits of {@link #odds}. */
    double logOdds(double normal) {
        return logOdds.at(normal);
    }

    /** The odds for the first {@code length} normals, held between exp(-60) and exp(60). The output may be the input. */
    public void odds(double[] normals, double[] out, int length) {
        logOdds.at(normals, out, length);
        for (int p = 0; p < length; p++) {
            out[p] = Math.min(Math.max(out[p], -MAX_LOG_ODDS), MAX_LOG_ODDS);
        }
        Simd.KERNELS.exp(out, out, length);
    }

    /** The density of t, the log odds less their mode. Above the mode it is the mirror image with the shapes swapped. */
    private record BetaLogOddsDensity(double a, double b) implements QuantileTable.LogConcaveDensity {
        @Override
        public double log(double t) {
            double near = t < 0 ? a : b;
            double change = near / (a + b) * FastMath.expm1(-Math.abs(t));
            return -near * Math.abs(t) - (a + b) * (change > -0.5 ? FastMath.log1p(change) : FastMath.log(mixture(t)));
        }

        @Override
        public double slope(double t) {
            return Math.copySign(a * b / (a + b) * FastMath.expm1(-Math.abs(t)) / mixture(t), -t);
        }

        @Override
        public double curvature(double t) {
            double mixture = mixture(t);
            return a * b / (a + b) * FastMath.exp(-Math.abs(t)) / (mixture * mixture);
        }

        @Override
        public double bend() {
            return Math.abs(FastMath.log(a / b));
        }

        private double mixture(double t) {
            double decay = FastMath.exp(-Math.abs(t));
            return (t < 0 ? a * decay + b : a + b * decay) / (a + b);
        }
    }
}
