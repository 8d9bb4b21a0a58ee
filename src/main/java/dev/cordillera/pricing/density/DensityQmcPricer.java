package dev.cordillera.pricing.density;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PutDecomposition;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.math.Execution;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Kernels;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.StateAndVariationDensity;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.DensityQmc;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Baldeaux, Chan and Platen's quasi-Monte Carlo integration of the joint density of the index and its quadratic
 * variation. Only the put is integrated; calls and swaps follow by parity with the exact mean, since the upper tail of
 * variance is too heavy for the replicates' spread to measure the error.
 */
public final class DensityQmcPricer implements Pricer<DensityQmc> {
    private static final int LANES = Kernels.LANES;
    private static final int POINTS_PER_BLOCK = Uniforms.BLOCK / LANES;

    @Override
    public Class<DensityQmc> method() {
        return DensityQmc.class;
    }

    @Override
    public DensityQmc defaults(@Nullable Double tolerance) {
        return new DensityQmc(null, null, null);
    }

    /** AUTO never chooses this: it takes no tolerance, and Laplace inversion is better wherever it applies. */
    @Override
    public boolean automatic() {
        return false;
    }

    @Override
    public PricerOffer offer(PricingProblem problem, DensityQmc method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return PricerOffer.NOT_APPLICABLE;
        }
        Optional<StateAndVariationDensity> density = problem.dynamics().find(StateAndVariationDensity.class);
        Optional<ExpectedQuadraticVariation> mean = problem.dynamics().find(ExpectedQuadraticVariation.class);
        if (density.isEmpty() || mean.isEmpty()) {
            return PricerOffer.declined("the model has no joint density of the price and its variance");
        }
        RealizedVariance realized = payoff.realized();
        if (!realized.continuous() || realized.weighted() || realized.periods().start() > 0) {
            return PricerOffer.declined("the density is that of unweighted, continuous variance that starts now");
        }
        if (payoff.measure() == VarianceMeasure.VOLATILITY && payoff.parts().linear() != 0) {
            return PricerOffer.declined("of payoffs on volatility, only puts and capped swaps are bounded");
        }
        return PricerOffer.of(() -> value(payoff, density.get(), mean.get(), method, problem.execution()));
    }

    private static Valuation value(
            VariancePayoff payoff,
            StateAndVariationDensity density,
            ExpectedQuadraticVariation mean,
            DensityQmc method,
            Execution execution) {
        RealizedVariance realized = payoff.realized();
        PutDecomposition parts = payoff.parts();
        double years = realized.periods().end();
        double fairVariance = realized.accrued() + realized.factor() * mean.expectedVariation(0, years);
        Estimate value = Estimate.deterministic(
                parts.constant() + parts.linear() * fairVariance,
                0,
                mean.relativeError() * (fairVariance + payoff.strike()));
        if (parts.puts() != 0) {
            VariancePutIntegrand put =
                    new VariancePutIntegrand(payoff, density.until(years), method.resolvedTransform(), execution);
            value = value.plus(parts.puts(), Estimate.ofReplicates(replicates(put, method, execution)))
                    .plus(
                            1,
                            Estimate.deterministic(0, VariancePutIntegrand.RELATIVE_BIAS_BOUND * parts.putStrike(), 0));
        }
        // Parity can leave a worthless call just below zero.
        Estimate bounded =
                payoff.form() == VariancePayoff.PayoffForm.SWAP ? value : value.plus(Math.max(-value.value(), 0));
        return Valuation.of(
                bounded,
                new DensityQmc(method.resolvedTransform(), method.resolvedPoints(), method.resolvedReplicates()));
    }

    /**
     * Each replicate's mean. One scrambled sequence holds a replicate in each lane, so further ones take further seeds.
     */
    private static double[] replicates(VariancePutIntegrand put, DensityQmc method, Execution execution) {
        int points = method.resolvedPoints();
        double[] means = new double[method.resolvedReplicates()];
        execution.forEach(means.length, replicate -> {
            Uniforms sobol = new ScrambledSobol(1 + replicate / LANES);
            double[] first = new double[Uniforms.BLOCK];
            double[] second = new double[Uniforms.BLOCK];
            double sum = 0;
            for (int point = 0; point < points; point++) {
                if (point % POINTS_PER_BLOCK == 0) {
                    execution.checkpoint();
                    sobol.fill(0, point / POINTS_PER_BLOCK, first);
                    sobol.fill(1, point / POINTS_PER_BLOCK, second);
                }
                int entry = point % POINTS_PER_BLOCK * LANES + replicate % LANES;
                sum += put.at(first[entry], second[entry]);
            }
            means[replicate] = sum / points;
        });
        return means;
    }
}
