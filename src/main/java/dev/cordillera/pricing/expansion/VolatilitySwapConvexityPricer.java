package dev.cordillera.pricing.expansion;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Warning;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Expansion;
import dev.cordillera.pricing.method.ExpansionKind;
import java.util.Arrays;

/** Brockhaus and Long's formula for a volatility swap: {@code E sqrt(V) = sqrt(E V) - Var V / (8 (E V)^1.5)}. */
public final class VolatilitySwapConvexityPricer implements ExpansionPricer {
    /**
     * The difference step in the transform's argument, times the mean of V. It is small to limit truncation, yet large
     * against the transform's rounding.
     */
    private static final double RELATIVE_STEP = 0.01;

    /** Richardson extrapolation weights for steps h, 2h and 3h, when the error has only even powers of h. */
    private static final double[] RICHARDSON_WEIGHTS = {1.5, -0.6, 0.1};

    /** The step of a first estimate of the mean, which then scales the real step. */
    private static final double PILOT_STEP = 1e-4;

    /** Variance still to come with a mean up to this is taken as zero. */
    private static final double NEGLIGIBLE_VARIANCE = 1e-14;

    /** The numerical error reported, as a fraction of the root of the mean variance. */
    private static final double RELATIVE_ERROR = 1e-11;

    @Override
    public PricerOffer offer(PricingProblem problem, Expansion method) {
        if (method.resolvedKind() != ExpansionKind.CONVEXITY
                || !(problem.payoff() instanceof VariancePayoff swap)
                || swap.measure() != VariancePayoff.VarianceMeasure.VOLATILITY
                || swap.form() != VariancePayoff.PayoffForm.SWAP) {
            return PricerOffer.NOT_APPLICABLE;
        }
        if (swap.capped()) {
            return PricerOffer.declined("the convexity formula has no term for a cap");
        }
        if (!swap.realized().continuous()) {
            return PricerOffer.declined(
                    "the convexity formula needs a CONTINUOUS schedule, as it leaves out the variance"
                            + " that discrete sampling adds");
        }
        if (method.resolvedOrder() != 2) {
            return PricerOffer.declined("the convexity formula is of order 2");
        }
        return PricerOffer.needing(
                problem,
                QuadraticVariationTransform.class,
                "transform of variance",
                model -> value(swap, model, method));
    }

    private static Valuation value(VariancePayoff swap, QuadraticVariationTransform model, Expansion method) {
        RealizedVariance realized = swap.realized();
        double pilotMean = cumulants(model, realized, PILOT_STEP).mean();
        VarianceCumulants cumulants = pilotMean > NEGLIGIBLE_VARIANCE
                ? cumulants(model, realized, RELATIVE_STEP / pilotMean)
                : new VarianceCumulants(0, 0);
        double mean = realized.accrued() + cumulants.mean();
        double root = Math.sqrt(mean);
        double adjustment = mean > 0 ? Math.max(cumulants.variance(), 0) / (8 * mean * root) : 0;
        if (!(adjustment <= root)) {
            throw new NoConvergence(
                    "/method",
                    "the convexity formula gives a negative volatility, as variance is too dispersed; use FFT or AUTO");
        }
        Estimate estimate = Estimate.deterministic(root - adjustment - swap.strike(), 0, RELATIVE_ERROR * root);
        return Valuation.of(estimate, new Expansion(2, method.kind()))
                .withWarning(
                        Warning.approximation("Brockhaus and Long's convexity formula; errorEstimate leaves out its"
                                + " truncation, which can be a large part of analytics.convexityAdjustment"))
                .withFigures(() ->
                        PricerFigures.ofFairLevels(mean, root - adjustment).withConvexityAdjustment(adjustment));
    }

    /**
     * The mean and variance of the part of V still to come, from
     * {@code ln E exp(i h V) = i h mean - h^2 variance / 2 + ...}.
     */
    private static VarianceCumulants cumulants(
            QuadraticVariationTransform model, RealizedVariance realized, double step) {
        double[] imaginary = new double[RICHARDSON_WEIGHTS.length];
        Arrays.setAll(imaginary, i -> -(i + 1) * step * realized.factor());
        OpenPeriods period = realized.periods();
        ComplexArray logs = model.logLaplace(
                period.start(), period.end(), new ComplexArray(new double[RICHARDSON_WEIGHTS.length], imaginary));
        double mean = 0;
        double variance = 0;
        for (int i = 0; i < RICHARDSON_WEIGHTS.length; i++) {
            double h = (i + 1) * step;
            mean += RICHARDSON_WEIGHTS[i] * StrictMath.IEEEremainder(logs.im()[i], 2 * Math.PI) / h;
            variance -= RICHARDSON_WEIGHTS[i] * 2 * logs.re()[i] / (h * h);
        }
        return new VarianceCumulants(mean, variance);
    }

    private record VarianceCumulants(double mean, double variance) {}
}
