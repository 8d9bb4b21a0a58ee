package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.paths.BrownianBridgeShocks;
import dev.cordillera.paths.ShockGenerator;

import dev.cordillera.math.Execution;
import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.PricingProblem;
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
public record SimulationSettings(
        long seed,
        Scheme scheme,
        Sampling sampling,
        Conditioning conditioning,
        boolean controlVariates,
        @Nullable Stratification strata) {
    private static final long DEFAULT_SEED = 1;

    public static SimulationSettings of(MonteCarlo method, PricingProblem problem) {
        return new SimulationSettings(
                Objects.requireNonNullElse(method.seed(), DEFAULT_SEED),
                Objects.requireNonNullElse(method.scheme(), Scheme.ACCURATE),
                Objects.requireNonNullElse(method.sampling(), Sampling.SOBOL),
                Objects.requireNonNullElse(method.conditioning(), Conditioning.NONE),
                Objects.requireNonNullElse(method.controlVariates(), true),
                Stratification.askedFor(method) ? Stratification.of(problem) : null);
    }

    public MonteCarlo resolved(@Nullable Double tolerance, int paths, @Nullable Integer stepsPerYear) {
        return new MonteCarlo(tolerance, paths, seed, stepsPerYear, scheme, sampling, conditioning, controlVariates);
    }

    /** Makes each thread's shocks for a model on a grid. */
    Supplier<ShockGenerator> shocks(TimeGrid grid, DiscretisedModel model, Execution execution) {
        if (strata != null) {
            return StratifiedShocks.supplier(strata, this, grid, model, execution);
        }
        Uniforms uniforms = sampling == Sampling.PSEUDO_RANDOM ? new PseudoRandom(seed) : new ScrambledSobol(seed);
        BridgeSchedule[] bridges = BrownianBridgeShocks.bridges(grid, model.spotDrivers(), model.factorDrivers());
        return () -> new BrownianBridgeShocks(uniforms, bridges, model.spotDrivers(), model.uniformSources());
    }
}

