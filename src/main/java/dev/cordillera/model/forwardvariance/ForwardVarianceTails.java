package dev.cordillera.model.forwardvariance;

import dev.cordillera.market.YearFractions;
import dev.cordillera.paths.TailDiagnostics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * With lognormal variance the price has no second moment. A sample still estimates its mean, unless a variance that the
 * sample is likely to reach puts that mean in returns that it is unlikely to reach. The test takes each forward
 * variance as lognormal with its exact second moment, and all of them at the same quantile.
 */
record ForwardVarianceTails(ForwardVariancePaths paths) implements TailDiagnostics {

    /** Quantiles of the variance, in standard deviations; the last has three paths in a million beyond it. */
    private static final double[] QUANTILES = {0, 1.5, 3, 4.5};

    /**
     * The limit on {@code ln E M^2} at quantiles above the median. Beyond it, half the mean of a lognormal M lies more
     * than three standard deviations out.
     */
    private static final double MAX_LOG_SECOND_MOMENT = 9;

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        List<ResetPeriod> within = paths.periods().stream()
                .filter(period -> YearFractions.before(from, period.to()) && YearFractions.before(period.from(), to))
                .toList();
        for (double quantile : QUANTILES) {
            if (!(power
                            * power
                            * within.stream()
                                    .mapToDouble(period -> logSecondMoment(period, quantile))
                                    .sum()
                    <= (quantile == 0 ? MOST_LOG_VARIANCE : MAX_LOG_SECOND_MOMENT))) {
                return Optional.of(new HeavyTail(
                        true, "rare high variances put too much of the mean return beyond the reach of any sample"));
            }
        }
        return Optional.empty();
    }

    private double logSecondMoment(ResetPeriod period, double quantile) {
        double logVariance = paths.factors().logSecondMoment(period.from());
        double variance = period.variance() * FastMath.exp(quantile * Math.sqrt(logVariance) - logVariance / 2);
        ForwardSkewRule.PeriodMertonParameters merton = paths.rule().at(variance, period.resetYears());
        double a = merton.jumps().mean();
        double b = merton.jumps().volatility();
        double jumpTerm = FastMath.expm1(2 * a + 2 * b * b) - 2 * FastMath.expm1(a + b * b / 2);
        return period.length()
                * (merton.volatility() * merton.volatility() + merton.jumps().intensity() * jumpTerm);
    }
}
