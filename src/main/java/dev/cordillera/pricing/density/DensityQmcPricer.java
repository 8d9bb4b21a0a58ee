package dev.cordillera.pricing.density;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.contract.payoff.VariancePayoff.Parts;
import dev.cordillera.math.Execution;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Kernels;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.JointDensity;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.Problem;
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
    public Offer offer(Problem problem, DensityQmc method) {
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            return Offer.NOT_ITS_KIND;
        }
        Optional<JointDensity> density = problem.dynamics().find(JointDensity.class);
        Optional<ExpectedVariation> mean = problem.dynamics().find(ExpectedVariation.class);
        if (density.isEmpty() || mean.isEmpty()) {
            return Offer.declined("the model has no joint density of the price and its variance");
        }
        RealizedVariance realized = payoff.realized();
        if (!realized.continuous() || realized.weighted() || realized.periods().start() > 0) {
            return Offer.declined("the density is that of unweighted, continuous variance that starts now");
        }
        if (payoff.measure() == Measure.VOLATILITY && payoff.parts().linear() != 0) {
            return Offer.declined("of payoffs on volatility, only puts and capped swaps are bounded");
        }
        return Offer.of(() -> value(payoff, density.get(), mean.get(), method, problem.execution()));
    }

    private static Valuation value(
            VariancePayoff payoff,
            JointDensity density,
            ExpectedVariation mean,
            DensityQmc method,
            Execution execution) {
        RealizedVariance realized = payoff.realized();
        Parts parts = payoff.parts();
        double years = realized.periods().end();
        double fairVariance = realized.accrued() + realized.factor() * mean.expectedVariation(0, years);
        Estimate value = Estimate.deterministic(
                parts.constant() + parts.linear() * fairVariance, 0, mean.relativeError() * (fairVariance + payoff.strike()));
        if (parts.puts() != 0) {
            PutIntegrand put = new PutIntegrand(payoff, density.until(years), method.resolvedTransform(), execution);
            value = value.plus(parts.puts(), Estimate.ofReplicates(replicates(put, method, execution)))
                    .plus(1, Estimate.deterministic(0, PutIntegrand.LOST_SHARE * parts.putStrike(), 0));
        }
        // Parity can leave a worthless call just below zero.
        Estimate bounded = payoff.form() == VariancePayoff.Form.SWAP ? value : value.plus(Math.max(-value.value(), 0));
        return Valuation.of(
                bounded,
                new DensityQmc(method.resolvedTransform(), method.resolvedPoints(), method.resolvedReplicates()));
    }

    /**
     * Each replicate's mean. One scrambled sequence holds a replicate in each lane, so further ones take further seeds.
     */
    private static double[] replicates(PutIntegrand put, DensityQmc method, Execution execution) {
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
