package dev.cordillera.pricing.replication;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Strip;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.math.Execution;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** Values a volatility swap that has started, or starts now, by Carr and Lee's correlation-immune strip. */
final class VolatilityReplication {
    /** Beyond this, two terms of a series give the mean root of a gamma variable to 1e-11. */
    private static final double LARGE_SHAPE = 1e3;

    private VolatilityReplication() {}

    static Valuation value(Problem problem, VariancePayoff payoff, Surface surface) {
        RealizedVariance realized = payoff.realized();
        double end = realized.periods().end();
        Reading chosen = read(realized, surface, problem.execution());
        Estimate estimate = ReplicationPricer.estimate(
                chosen.volatility(),
                surface,
                variant -> read(realized, variant, problem.execution()).volatility(),
                chosen.volatility(),
                chosen.doubt());
        Hedge hedge = new Hedge(surface.asset(), surface.expiries(), surface::strikes, forward -> chosen.strip());
        hedge.holding(chosen.strips(), end);
        List<Warning> warnings = new ArrayList<>(surface.warnings(0, end));
        // The strip itself is mostly a straddle, but the quotes must pin the same wings as for variance.
        Hedge.logContractExtrapolation(surface, end).ifPresent(warnings::add);
        warnings.add(new Warning(
                "CORRELATION_NEGLECTED",
                "Carr and Lee's strip is exact if volatility is independent of the price, and right to first order in"
                        + " their correlation; errorEstimate gauges the rest from the skew"));
        return ReplicationPricer.valuation(estimate.plus(-payoff.strike()), ReplicationPricer.INTEGRAL, warnings)
                .explained(analytics -> {
                    analytics.fairVariance = chosen.variance();
                    analytics.fairVolatility = chosen.volatility();
                    analytics.replicatingStrip = hedge.options(problem.unitValue());
                });
    }

    /**
     * The means of V and its root on one surface.
     *
     * @param strips how many of the strip the root holds
     */
    private record Reading(double variance, double volatility, double doubt, Strip strip, double strips) {}

    private static Reading read(RealizedVariance realized, Surface surface, Execution execution) {
        execution.checkpoint();
        double end = realized.periods().end();
        double open = surface.logContractVariance(end);
        OpenVariance sampled = WholeRangeVariance.even(realized, surface, execution);
        double mean = realized.accrued() / realized.factor() + Math.max(sampled.squares(), 0);
        Smile smile = surface.smile(end);
        double onSmile = Strip.LOG_CONTRACT.value(smile);
        if (!(open > 0 && onSmile > 0)) {
            double variance = realized.factor() * mean;
            return new Reading(variance, Math.sqrt(variance), 0, Strip.LOG_CONTRACT, 0);
        }
        // Between expiries the smile's variance is scaled to the term structure's, which variance swaps use.
        double scale = open / onSmile;
        // What sampling adds to the mean, a running period's move included, counts as already accrued.
        double accrued = Math.max(mean - open, 0);
        Strip strip = CarrLee.strip(accrued / scale);
        double root = Math.sqrt(scale) * CarrLee.meanRoot(accrued / scale, smile);
        double concavity = Math.min(root / Math.sqrt(accrued + open), 1);
        double sampling = realized.continuous() ? 1 : samplingFactor(realized.periods(), surface, mean);
        double variance = realized.factor() * mean;
        double volatility = Math.sqrt(variance) * concavity * sampling;
        double doubt = volatility
                * (Math.abs(sampled.doubt()) / (2 * mean) + (1 - sampling) / 2 + correlationDoubt(smile) * open / mean);
        return new Reading(variance, volatility, doubt, strip, Math.sqrt(realized.factor() * scale) * sampling);
    }

    /**
     * The relative size of what the strip misses. That is of second order in correlation times volatility of volatility,
     * whose first order is the skew. It is half the skew's square under SABR, and less under Heston.
     */
    private static double correlationDoubt(Smile smile) {
        double step = smile.deviation(0) / 2;
        double skew = step > 0 ? (smile.deviation(step) - smile.deviation(-step)) / (2 * step) : 0;
        return skew * skew / 3;
    }

    /**
     * The mean root, over the root of the mean, of a gamma variable with the variance that squaring normal returns adds.
     * It is exact for equal returns of mean 0 and known variance.
     */
    private static double samplingFactor(OpenPeriods periods, Surface surface, double mean) {
        DoubleUnaryOperator total = surface.termStructure(Strip.LOG_CONTRACT);
        double dispersion = 0;
        for (int i = 0; i < periods.count(); i++) {
            double variance =
                    Math.max(total.applyAsDouble(periods.years()[i + 1]) - total.applyAsDouble(periods.years()[i]), 0);
            double drift = periods.drifts()[i] - variance / 2;
            dispersion += 2 * variance * (variance + 2 * drift * drift);
        }
        double shape = mean * mean / dispersion;
        return shape < LARGE_SHAPE
                ? FastMath.exp(Gamma.logGamma(shape + 0.5) - Gamma.logGamma(shape)) / Math.sqrt(shape)
                : 1 - (1 - 1 / (16 * shape)) / (8 * shape);
    }
}
