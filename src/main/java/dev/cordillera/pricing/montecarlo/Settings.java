package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.Bridge;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.method.Sampling;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Monte Carlo method's options with their defaults filled in, apart from the sizes, which the run finds. */
record Settings(long seed, Scheme scheme, Sampling sampling, boolean controlVariates) {
    private static final long DEFAULT_SEED = 1;

    static Settings of(MonteCarlo method) {
        return new Settings(
                Objects.requireNonNullElse(method.seed(), DEFAULT_SEED),
                Objects.requireNonNullElse(method.scheme(), Scheme.ACCURATE),
                Objects.requireNonNullElse(method.sampling(), Sampling.SOBOL),
                Objects.requireNonNullElse(method.controlVariates(), true));
    }

    MonteCarlo resolved(@Nullable Double tolerance, int paths, @Nullable Integer stepsPerYear) {
        return new MonteCarlo(tolerance, paths, seed, stepsPerYear, scheme, sampling, controlVariates);
    }

    /** Makes each thread's shocks for a model on a grid. */
    Supplier<BlockShocks> shocks(TimeGrid grid, PathModel model) {
        Uniforms uniforms = sampling == Sampling.PSEUDO_RANDOM ? new PseudoRandom(seed) : new ScrambledSobol(seed);
        Bridge[] bridges = BridgedShocks.bridges(grid, model);
        return () -> new BridgedShocks(uniforms, bridges, model.uniformSources());
    }
}
