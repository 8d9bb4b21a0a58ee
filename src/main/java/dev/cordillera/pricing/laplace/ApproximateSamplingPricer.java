package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.NormalSquares;
import dev.cordillera.pricing.FftPricer;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.DiscreteSampling;
import dev.cordillera.pricing.method.Fft;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Drimus's two ways to approximate discrete sampling from the law of continuously sampled variance (chapter 4). */
public final class ApproximateSamplingPricer implements LaplacePricer {
    /** The tolerance for a strip of variance options, as a multiple of the tolerance for one. */
    private static final double STRIP_TOLERANCE_RATIO = 30;
    /** The peak of a normal density, times its standard deviation. */
    private static final double NORMAL_PEAK = 0.4;

    @Override
    public boolean automatic() {
        return false;
    }

    @Override
    public Offer offer(Problem problem, VariancePayoff payoff, Fft method) {
        RealizedVariance realized = payoff.realized();
        if (realized.continuous() || !method.approximatesSampling()) {
            return Offer.NOT_ITS_KIND;
        }
        Fft resolved = FftPricer.resolved(problem, method);
        Effort effort = Effort.forFormula(problem, method);
        return LaplacePricer.needingContinuousLaw(problem, realized, continuous -> {
            boolean adjusts = method.discreteSampling() == DiscreteSampling.ADJUSTMENT;
            InvertedLaw base = adjusts
                    ? adjusted(realized, continuous, effort, null)
                    : composed(realized, continuous, problem.dynamics(), effort, null);
            double tolerance = STRIP_TOLERANCE_RATIO * effort.tolerance();
            QuotedPlan.Requoter factory = (moved, dynamics) -> VarianceLaw.continuous(moved, dynamics)
                    .map(distribution ->
                            adjusts ? adjusted(moved, distribution, effort, base) : composed(moved, distribution, dynamics, effort, base))
                    .map(inverted -> new ReplicatedQuotes(inverted, tolerance));
            String caveat = adjusts
                    ? "ADJUSTMENT is the first-order effect of discrete sampling on a diffusion, and can be wrong by the"
                            + " whole price when periods are few"
                    : "COMPOSITION takes the noise of discrete sampling to be independent of the variance, which"
                            + " overprices low strikes and underprices high ones";
            return QuotedPlan.value(problem, payoff, resolved, new ReplicatedQuotes(base, tolerance), factory)
                    .warning(Warning.approximation(
                            caveat + "; errorEstimate covers only the numerical error. Use EXACT or MONTE_CARLO for the"
                                    + " model's price"));
        });
    }

    /**
     * Drimus's (4.26): an option struck k above the accrued variance gains {@code k^2 density(k) / n}. For unequal
     * periods, 1 / n is the sum of their squared shares of the time. In a running period, the square of the return so
     * far is added to the accrued variance, and its cross term with the rest of that return is added to 1 / n.
     */
    private static InvertedLaw adjusted(
            RealizedVariance realized, VarianceLaw continuous, Effort effort, @Nullable InvertedLaw base) {
        OpenPeriods periods = realized.periods();
        double returnSoFar = StrictMath.log(realized.asset().spot() / realized.lastLevel());
        double runningSquare = realized.factor() * returnSoFar * returnSoFar;
        double remainingMean = continuous.mean() - continuous.least();
        double samplingNoise = 0;
        for (int i = 0; i < periods.count(); i++) {
            double share = (periods.years()[i + 1] - periods.years()[i]) / (periods.end() - periods.start());
            samplingNoise += share * (i == 0 && runningSquare > 0 ? share + 2 * runningSquare / remainingMean : share);
        }
        VarianceLaw distribution =
                new VarianceLaw(continuous.least() + runningSquare, continuous.mean() + runningSquare, continuous.logLaplace(), null);
        if (!(distribution.roughDeviation() > NORMAL_PEAK * samplingNoise * remainingMean)) {
            throw new NoConvergence(
                    "/method/discreteSampling",
                    "continuous variance is so nearly certain that ADJUSTMENT would put an option above its highest"
                            + " possible value; use COMPOSITION, EXACT or MONTE_CARLO");
        }
        return new InvertedLaw(distribution, effort, samplingNoise, base);
    }

    /**
     * (4.15): continuous variance less its mean, plus the independent discrete variance of a Black-Scholes asset with
     * the same expected variance in each period. The sum can be negative.
     */
    private static InvertedLaw composed(
            RealizedVariance realized,
            VarianceLaw continuous,
            Dynamics dynamics,
            Effort effort,
            @Nullable InvertedLaw base) {
        OpenPeriods periods = realized.periods();
        NormalSquares normal =
                new NormalSquares(dynamics.find(ExpectedVariation.class).orElseThrow(), false);
        double meanSum = 0;
        for (int i = 0; i < periods.count(); i++) {
            meanSum += normal.meanSquare(periods.years()[i], periods.years()[i + 1], periods.drifts()[i]);
        }
        VarianceLaw sampled =
                VarianceLaw.of(realized, new IndependentSquares(normal, periods, effort.execution()), meanSum);
        UnaryOperator<ComplexArray> both =
                s -> continuous.logLaplace().apply(s).plus(sampled.logLaplace().apply(s));
        VarianceLaw distribution = new VarianceLaw(2 * continuous.least() - continuous.mean(), sampled.mean(), both, null);
        return new InvertedLaw(distribution, effort, 0, base);
    }
}
