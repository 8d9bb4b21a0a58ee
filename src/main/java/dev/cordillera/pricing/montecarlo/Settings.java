package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.Bridge;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.method.Sampling;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Monte Carlo method's options with their defaults filled in, apart from the sizes, which the run finds.
 *
 * @param strata present when the sampling is STRATIFIED or QUADRATURE
 */
record Settings(
        long seed,
        Scheme scheme,
        Sampling sampling,
        Conditioning conditioning,
        boolean controlVariates,
        @Nullable Strata strata) {
    private static final long DEFAULT_SEED = 1;

    static Settings of(MonteCarlo method, Problem problem) {
        return new Settings(
                Objects.requireNonNullElse(method.seed(), DEFAULT_SEED),
                Objects.requireNonNullElse(method.scheme(), Scheme.ACCURATE),
                Objects.requireNonNullElse(method.sampling(), Sampling.SOBOL),
                Objects.requireNonNullElse(method.conditioning(), Conditioning.NONE),
                Objects.requireNonNullElse(method.controlVariates(), true),
                Strata.askedFor(method) ? Strata.of(problem) : null);
    }

    MonteCarlo resolved(@Nullable Double tolerance, int paths, @Nullable Integer stepsPerYear) {
        return new MonteCarlo(tolerance, paths, seed, stepsPerYear, scheme, sampling, conditioning, controlVariates);
    }

    /** Makes each thread's shocks for a model on a grid. */
    Supplier<BlockShocks> shocks(TimeGrid grid, PathModel model, Execution execution) {
        if (strata != null) {
            return StratifiedShocks.supplier(strata, this, grid, model, execution);
        }
        Uniforms uniforms = sampling == Sampling.PSEUDO_RANDOM ? new PseudoRandom(seed) : new ScrambledSobol(seed);
        Bridge[] bridges = BridgedShocks.bridges(grid, model);
        return () -> new BridgedShocks(uniforms, bridges, model.uniformSources());
    }
}
