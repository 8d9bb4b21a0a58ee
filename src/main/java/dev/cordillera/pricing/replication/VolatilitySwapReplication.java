package dev.cordillera.pricing.replication;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Values a volatility swap that has started, or starts now, by Carr and Lee's correlation-immune strip. */
final class VolatilitySwapReplication {
    /** Beyond this, two terms of a series give the mean root of a gamma variable to 1e-11. */
    private static final double LARGE_SHAPE = 1e3;

    private VolatilitySwapReplication() {}

    static Valuation value(PricingProblem problem, VariancePayoff payoff, ImpliedVolatilitySurface surface) {
        RealizedVariance realized = payoff.realized();
        double end = realized.periods().end();
        VolatilityStripValue base = valueOn(realized, surface, problem.execution());
        Estimate estimate = ReplicationPricer.estimate(
                base.volatility(),
                surface,
                variant -> valueOn(realized, variant, problem.execution()).volatility(),
                base.volatility(),
                base.error());
        ReplicatingPortfolio portfolio =
                new ReplicatingPortfolio(surface.asset(), surface.expiries(), surface::strikes);
        portfolio.addStrip(forward -> base.strip(), base.stripQuantity(), end);
        List<Warning> warnings = new ArrayList<>(surface.warnings(0, end));
        // The strip itself is mostly a straddle, but the quotes must pin the same wings as for variance.
        ReplicatingPortfolio.logContractExtrapolationWarning(surface, end).ifPresent(warnings::add);
        warnings.add(new Warning(
                "CORRELATION_NEGLECTED",
                "Carr and Lee's strip is exact if volatility is independent of the price, and right to first order in"
                        + " their correlation; errorEstimate gauges the rest from the skew"));
        return ReplicationPricer.valuation(estimate.plus(-payoff.strike()), ReplicationPricer.INTEGRAL, warnings)
                .withFigures(() -> PricerFigures.ofFairLevels(base.variance(), base.volatility())
                        .withReplicatingStrip(portfolio.options(problem.unitValue())));
    }

    /**
     * The means of realised variance and volatility on one surface.
     *
     * @param error the estimated error in the volatility, from discrete sampling and correlation
     * @param stripQuantity the quantity of the strip that replicates the volatility
     */
    private record VolatilityStripValue(
            double variance, double volatility, double error, OptionStrip strip, double stripQuantity) {}

    private static VolatilityStripValue valueOn(
            RealizedVariance realized, ImpliedVolatilitySurface surface, Execution execution) {
        execution.checkpoint();
        double end = realized.periods().end();
        double remaining = surface.logContractVariance(end);
        ExpectedRemainingVariance sampled = PlainAndGammaVariance.unweighted(realized, surface, execution);
        double mean = realized.accrued() / realized.factor() + Math.max(sampled.sumOfSquares(), 0);
        Smile smile = surface.smile(end);
        double onSmile = OptionStrip.LOG_CONTRACT.value(smile);
        if (!(remaining > 0 && onSmile > 0)) {
            double variance = realized.factor() * mean;
            return new VolatilityStripValue(variance, Math.sqrt(variance), 0, OptionStrip.LOG_CONTRACT, 0);
        }
        // Between expiries the smile's variance is scaled to the term structure's, which variance swaps use.
        double scale = remaining / onSmile;
        // What sampling adds to the mean, a running period's move included, counts as already accrued.
        double accrued = Math.max(mean - remaining, 0);
        OptionStrip strip = CarrLeeStrip.strip(accrued / scale);
        double root = Math.sqrt(scale) * CarrLeeStrip.expectedSquareRoot(accrued / scale, smile);
        double concavity = Math.min(root / Math.sqrt(accrued + remaining), 1);
        double sampling = realized.continuous() ? 1 : samplingFactor(realized.periods(), surface, mean);
        double variance = realized.factor() * mean;
        double volatility = Math.sqrt(variance) * concavity * sampling;
        double error = volatility
                * (Math.abs(sampled.samplingError()) / (2 * mean)
                        + (1 - sampling) / 2
                        + correlationError(smile) * remaining / mean);
        return new VolatilityStripValue(
                variance, volatility, error, strip, Math.sqrt(realized.factor() * scale) * sampling);
    }

    /**
     * The strip's relative error from correlation. It is of second order in correlation times volatility of volatility,
     * whose first-order effect is the skew. It is half the skew's square under SABR, and less under Heston.
     */
    private static double correlationError(Smile smile) {
        double step = smile.deviation(0) / 2;
        double skew = step > 0 ? (smile.deviation(step) - smile.deviation(-step)) / (2 * step) : 0;
        return skew * skew / 3;
    }

    /**
     * {@code E sqrt(G) / sqrt(E G)} for a gamma variable G with the mean and variance of the sum of squared normal
     * returns. It is exact for identically distributed returns of mean 0 and known variance.
     */
    private static double samplingFactor(OpenPeriods periods, ImpliedVolatilitySurface surface, double mean) {
        DoubleUnaryOperator total = surface.termStructure(OptionStrip.LOG_CONTRACT, periods.start(), periods.end());
        double varianceOfSum = 0;
        for (int i = 0; i < periods.count(); i++) {
            double variance =
                    Math.max(total.applyAsDouble(periods.years()[i + 1]) - total.applyAsDouble(periods.years()[i]), 0);
            double drift = periods.drifts()[i] - variance / 2;
            varianceOfSum += 2 * variance * (variance + 2 * drift * drift);
        }
        double shape = mean * mean / varianceOfSum;
        return shape < LARGE_SHAPE
                ? FastMath.exp(Gamma.logGamma(shape + 0.5) - Gamma.logGamma(shape)) / Math.sqrt(shape)
                : 1 - (1 - 1 / (16 * shape)) / (8 * shape);
    }
}
