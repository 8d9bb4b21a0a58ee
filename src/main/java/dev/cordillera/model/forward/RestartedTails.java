package dev.cordillera.model.forward;

import dev.cordillera.market.Times;
import dev.cordillera.paths.Tails;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * A lognormal variance gives the price no second moment. Paths still measure its mean unless a variance that they are
 * likely to meet hides that mean in returns that they are not. The test takes each forward variance as lognormal with
 * its exact second moment, and all of them at the same quantile.
 */
record RestartedTails(RestartedPaths paths) implements Tails {

    /** Quantiles of the variance, in deviations; the last has three paths in a million beyond it. */
    private static final double[] QUANTILES = {0, 1.5, 3, 4.5};

    /** For the rarer variances. With {@code ln E M^2} above this, half the mean of a lognormal M lies beyond three deviations. */
    private static final double HEAVY = 9;

    @Override
    public Optional<Heavy> ofRatio(double from, double to) {
        List<ResetPeriod> within = paths.periods().stream()
                .filter(period -> Times.before(from, period.to()) && Times.before(period.from(), to))
                .toList();
        for (double quantile : QUANTILES) {
            if (!(within.stream()
                            .mapToDouble(period -> logSquare(period, quantile))
                            .sum()
                    <= (quantile == 0 ? MOST_LOG_VARIANCE : HEAVY))) {
                return Optional.of(new Heavy(
                        true, "rare high variances put too much of the mean return beyond the reach of any sample"));
            }
        }
        return Optional.empty();
    }

    private double logSquare(ResetPeriod period, double quantile) {
        double spread = paths.factors().logSecondMoment(period.from());
        double variance = period.variance() * FastMath.exp(quantile * Math.sqrt(spread) - spread / 2);
        SmileRule.Merton merton = paths.rule().at(variance, period.resetYears());
        double a = merton.jumps().mean();
        double b = merton.jumps().volatility();
        double ofJump = FastMath.expm1(2 * a + 2 * b * b) - 2 * FastMath.expm1(a + b * b / 2);
        return period.length()
                * (merton.volatility() * merton.volatility() + merton.jumps().intensity() * ofJump);
    }
}
