package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.NormalSquaredReturnTransform;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.DiscreteSampling;
import dev.cordillera.pricing.method.Fft;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Drimus's two ways to approximate discrete sampling from the law of continuously sampled variance (chapter 4). */
public final class DiscreteSamplingApproximationPricer implements LaplacePricer {
    /** The tolerance for a strip of variance options, as a multiple of the tolerance for one. */
    private static final double STRIP_TOLERANCE_RATIO = 30;
    /** The peak of a normal density, times its standard deviation. */
    private static final double NORMAL_PEAK = 0.4;

    @Override
    public boolean automatic() {
        return false;
    }

    @Override
    public PricerOffer offer(PricingProblem problem, VariancePayoff payoff, Fft method) {
        RealizedVariance realized = payoff.realized();
        if (realized.continuous() || !method.approximatesSampling()) {
            return PricerOffer.NOT_APPLICABLE;
        }
        Fft resolved = FftPricer.resolved(problem, method);
        InversionSettings settings = InversionSettings.forFormula(problem, method);
        return LaplacePricer.needingContinuousDistribution(problem, realized, continuous -> {
            boolean adjusts = method.discreteSampling() == DiscreteSampling.ADJUSTMENT;
            LaplaceVarianceExpectations base = adjusts
                    ? adjusted(realized, continuous, settings, null)
                    : composed(realized, continuous, problem.dynamics(), settings, null);
            double tolerance = STRIP_TOLERANCE_RATIO * settings.tolerance();
            LaplaceInversionPlan.BumpedExpectationsFactory factory =
                    (moved, dynamics) -> RealizedVarianceDistribution.continuous(moved, dynamics)
                            .map(distribution -> adjusts
                                    ? adjusted(moved, distribution, settings, base)
                                    : composed(moved, distribution, dynamics, settings, base))
                            .map(inverted -> new PutStripVarianceExpectations(inverted, tolerance));
            String caveat = adjusts
                    ? "ADJUSTMENT is the first-order effect of discrete sampling on a diffusion, and can be wrong by the"
                            + " whole price when periods are few"
                    : "COMPOSITION takes the noise of discrete sampling to be independent of the variance, which"
                            + " overprices low strikes and underprices high ones";
            return LaplaceInversionPlan.value(
                            problem, payoff, resolved, new PutStripVarianceExpectations(base, tolerance), factory)
                    .withWarning(Warning.approximation(
                            caveat + "; errorEstimate covers only the numerical error. Use EXACT or MONTE_CARLO for the"
                                    + " model's price"));
        });
    }

    /**
     * Drimus's (4.26): an option struck k above the accrued variance gains {@code k^2 density(k) / n}. For unequal
     * periods, 1 / n is the sum of their squared shares of the time. In a running period, the square of the return so
     * far is added to the accrued variance, and its cross term with the rest of that return is added to 1 / n.
     */
    private static LaplaceVarianceExpectations adjusted(
            RealizedVariance realized,
            RealizedVarianceDistribution continuous,
            InversionSettings settings,
            @Nullable LaplaceVarianceExpectations base) {
        OpenPeriods periods = realized.periods().onClock(realized.asset().axis().clock());
        double returnSoFar = StrictMath.log(realized.asset().spot() / realized.lastLevel());
        double runningSquare = realized.factor() * returnSoFar * returnSoFar;
        double remainingMean = continuous.mean() - continuous.minimum();
        double samplingNoise = 0;
        for (int i = 0; i < periods.count(); i++) {
            double share = (periods.years()[i + 1] - periods.years()[i]) / (periods.end() - periods.start());
            samplingNoise += share * (i == 0 && runningSquare > 0 ? share + 2 * runningSquare / remainingMean : share);
        }
        RealizedVarianceDistribution distribution = new RealizedVarianceDistribution(
                continuous.minimum() + runningSquare, continuous.mean() + runningSquare, continuous.logLaplace(), null);
        if (!(distribution.approximateDeviation() > NORMAL_PEAK * samplingNoise * remainingMean)) {
            throw new NoConvergence(
                    "/method/discreteSampling",
                    "continuous variance is so nearly certain that ADJUSTMENT would put an option above its highest"
                            + " possible value; use COMPOSITION, EXACT or MONTE_CARLO");
        }
        return new LaplaceVarianceExpectations(distribution, settings, samplingNoise, base);
    }

    /**
     * (4.15): continuous variance less its mean, plus the independent discrete variance of a Black-Scholes asset with
     * the same expected variance in each period. The sum can be negative.
     */
    private static LaplaceVarianceExpectations composed(
            RealizedVariance realized,
            RealizedVarianceDistribution continuous,
            Dynamics dynamics,
            InversionSettings settings,
            @Nullable LaplaceVarianceExpectations base) {
        OpenPeriods periods = realized.periods();
        NormalSquaredReturnTransform normal = new NormalSquaredReturnTransform(
                dynamics.find(ExpectedQuadraticVariation.class).orElseThrow(), false);
        double meanSum = 0;
        for (int i = 0; i < periods.count(); i++) {
            meanSum += normal.meanSquare(periods.years()[i], periods.years()[i + 1], periods.drifts()[i]);
        }
        RealizedVarianceDistribution sampled = RealizedVarianceDistribution.of(
                realized, new IndependentSquaresTransform(normal, periods, settings.execution()), meanSum);
        UnaryOperator<ComplexArray> both =
                s -> continuous.logLaplace().apply(s).plus(sampled.logLaplace().apply(s));
        RealizedVarianceDistribution distribution = new RealizedVarianceDistribution(
                2 * continuous.minimum() - continuous.mean(), sampled.mean(), both, null);
        return new LaplaceVarianceExpectations(distribution, settings, 0, base);
    }
}
