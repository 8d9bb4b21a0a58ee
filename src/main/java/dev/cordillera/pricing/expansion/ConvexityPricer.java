package dev.cordillera.pricing.expansion;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.VariationTransform;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Expansion;
import java.util.Arrays;

/** Brockhaus and Long's formula for a volatility swap: {@code E sqrt(V) = sqrt(E V) - Var V / (8 (E V)^1.5)}. */
public final class ConvexityPricer implements ExpansionPricer {
    /** The transform's argument times the mean: small for truncation, large against the transform's rounding. */
    private static final double STEP = 0.01;

    /** Richardson's weights for three multiples of a step, in a function with even powers only. */
    private static final double[] WEIGHTS = {1.5, -0.6, 0.1};

    @Override
    public Offer offer(Problem problem, Expansion method) {
        if (!(problem.payoff() instanceof VariancePayoff swap)
                || swap.measure() != VariancePayoff.Measure.VOLATILITY
                || swap.form() != VariancePayoff.Form.SWAP) {
            return Offer.NOT_ITS_KIND;
        }
        if (swap.capped()) {
            return Offer.declined("the convexity formula has no term for a cap");
        }
        if (!swap.realized().continuous()) {
            return Offer.declined("the convexity formula needs a CONTINUOUS schedule, as it leaves out the variance"
                    + " that discrete sampling adds");
        }
        if (method.degree() != 2) {
            return Offer.declined("the convexity formula is of order 2");
        }
        return Offer.needing(problem, VariationTransform.class, "transform of variance", model -> value(swap, model));
    }

    private static Valuation value(VariancePayoff swap, VariationTransform model) {
        RealizedVariance realized = swap.realized();
        double guess = cumulants(model, realized, 1e-4).mean();
        Cumulants cumulants = guess > 1e-14 ? cumulants(model, realized, STEP / guess) : new Cumulants(0, 0);
        double mean = realized.accrued() + cumulants.mean();
        double root = Math.sqrt(mean);
        double adjustment = mean > 0 ? Math.max(cumulants.variance(), 0) / (8 * mean * root) : 0;
        if (!(adjustment <= root)) {
            throw new NoConvergence(
                    "/method",
                    "the convexity formula gives a negative volatility, as variance is too dispersed; use FFT or AUTO");
        }
        Estimate estimate = Estimate.deterministic(root - adjustment - swap.strike(), 0, 1e-11 * root);
        return Valuation.of(estimate, new Expansion(2))
                .warning(Warning.approximation("Brockhaus and Long's convexity formula; errorEstimate leaves out its"
                        + " truncation, which can be a large part of analytics.convexityAdjustment"))
                .explained(analytics -> {
                    analytics.fairVariance = mean;
                    analytics.fairVolatility = root - adjustment;
                    analytics.convexityAdjustment = adjustment;
                });
    }

    /** Of the open part of V, from {@code ln E exp(i h V) = i h mean - h^2 variance / 2 + ...}. */
    private static Cumulants cumulants(VariationTransform model, RealizedVariance realized, double step) {
        double[] imaginary = new double[WEIGHTS.length];
        Arrays.setAll(imaginary, i -> -(i + 1) * step * realized.factor());
        OpenPeriods period = realized.periods();
        ComplexArray logs =
                model.logLaplace(period.start(), period.end(), new ComplexArray(new double[WEIGHTS.length], imaginary));
        double mean = 0;
        double variance = 0;
        for (int i = 0; i < WEIGHTS.length; i++) {
            double h = (i + 1) * step;
            mean += WEIGHTS[i] * StrictMath.IEEEremainder(logs.im()[i], 2 * Math.PI) / h;
            variance -= WEIGHTS[i] * 2 * logs.re()[i] / (h * h);
        }
        return new Cumulants(mean, variance);
    }

    private record Cumulants(double mean, double variance) {}
}
