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
    /** A strip of variance options aims for this many times the error of one. */
    private static final double STRIP_SLACK = 30;
    /** The peak of a normal density, times its standard deviation. */
    private static final double PEAK = 0.4;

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
            double tolerance = STRIP_SLACK * effort.tolerance();
            QuotedPlan.Requoter requoter = (moved, dynamics) -> VarianceLaw.continuous(moved, dynamics)
                    .map(law ->
                            adjusts ? adjusted(moved, law, effort, base) : composed(moved, law, dynamics, effort, base))
                    .map(inverted -> new ReplicatedQuotes(inverted, tolerance));
            String caveat = adjusts
                    ? "ADJUSTMENT is the first-order effect of discrete sampling on a diffusion, and can be wrong by the"
                            + " whole price when periods are few"
                    : "COMPOSITION takes the noise of discrete sampling to be independent of the variance, which"
                            + " overprices low strikes and underprices high ones";
            return QuotedPlan.value(problem, payoff, resolved, new ReplicatedQuotes(base, tolerance), requoter)
                    .warning(Warning.approximation(
                            caveat + "; errorEstimate covers only the numerical error. Use EXACT or MONTE_CARLO for the"
                                    + " model's price"));
        });
    }

    /**
     * (4.26): an option struck k above the accrued variance gains {@code k^2 density(k) / n}. For unequal periods 1 / n
     * is the sum of their squared shares of the time. A running period's move so far joins the accrued variance, and
     * its product with the rest of that return joins the noise.
     */
    private static InvertedLaw adjusted(
            RealizedVariance realized, VarianceLaw continuous, Effort effort, @Nullable InvertedLaw base) {
        OpenPeriods periods = realized.periods();
        double move = StrictMath.log(realized.asset().spot() / realized.lastLevel());
        double moved = realized.factor() * move * move;
        double open = continuous.mean() - continuous.least();
        double noise = 0;
        for (int i = 0; i < periods.count(); i++) {
            double share = (periods.years()[i + 1] - periods.years()[i]) / (periods.end() - periods.start());
            noise += share * (i == 0 && moved > 0 ? share + 2 * moved / open : share);
        }
        VarianceLaw law =
                new VarianceLaw(continuous.least() + moved, continuous.mean() + moved, continuous.logLaplace(), null);
        if (!(law.roughDeviation() > PEAK * noise * open)) {
            throw new NoConvergence(
                    "/method/discreteSampling",
                    "continuous variance is so nearly certain that ADJUSTMENT would put an option above its highest"
                            + " possible value; use COMPOSITION, EXACT or MONTE_CARLO");
        }
        return new InvertedLaw(law, effort, noise, base);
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
        VarianceLaw law = new VarianceLaw(2 * continuous.least() - continuous.mean(), sampled.mean(), both, null);
        return new InvertedLaw(law, effort, 0, base);
    }
}
