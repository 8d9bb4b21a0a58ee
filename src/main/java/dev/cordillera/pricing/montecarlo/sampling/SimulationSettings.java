package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.failure.Warning;
import dev.cordillera.math.Execution;
import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.model.dynamics.FittedMarginals;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.BrownianBridgeShocks;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.method.Sampling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Monte Carlo method's options with their defaults filled in, apart from the sizes, which the run finds.
 *
 * @param strata present when the sampling is STRATIFIED or QUADRATURE
 * @param variants of a model that is fitted to a surface, each with the error per unit of the gap to it
 */
public record SimulationSettings(
        long seed,
        Scheme scheme,
        Sampling sampling,
        Conditioning conditioning,
        boolean controlVariates,
        @Nullable Stratification strata,
        PathPreparation preparation,
        Map<PathVariant, Double> variants) {
    private static final long DEFAULT_SEED = 1;
    private static final int PATHS_PER_VARIANT_PATH = 8;
    private static final int MIN_VARIANT_PATHS = 2048;

    public static SimulationSettings of(MonteCarlo method, PricingProblem problem) {
        double horizon =
                problem.clock().at(((PathPayoff) problem.payoff()).timeline().horizon());
        boolean controlVariates = Objects.requireNonNullElse(method.controlVariates(), true);
        Map<PathVariant, Double> variants = new HashMap<>(
                problem.dynamics().find(Simulable.class).orElseThrow().variants(horizon, problem.execution()));
        if (controlVariates && problem.dynamics().find(FittedMarginals.class).isPresent()) {
            // The controls take the grid's error out of the paths, and count what it leaves in their own means.
            variants.remove(PathVariant.GRID_ERROR);
        }
        return new SimulationSettings(
                Objects.requireNonNullElse(method.seed(), DEFAULT_SEED),
                Objects.requireNonNullElse(method.scheme(), Scheme.ACCURATE),
                Objects.requireNonNullElse(method.sampling(), Sampling.SOBOL),
                Objects.requireNonNullElse(method.conditioning(), Conditioning.NONE),
                controlVariates,
                Stratification.askedFor(method) ? Stratification.of(problem) : null,
                PathPreparation.upTo(horizon, problem.execution())
                        .withParticles(Objects.requireNonNullElse(method.particles(), 0)),
                variants);
    }

    public SimulationSettings with(PathPreparation other) {
        return new SimulationSettings(seed, scheme, sampling, conditioning, controlVariates, strata, other, variants);
    }

    /** The paths on which each variant is compared with a price on so many. */
    public int variantPaths(int paths) {
        return Math.min(Math.max(Integer.highestOneBit(paths) / PATHS_PER_VARIANT_PATH, MIN_VARIANT_PATHS), paths);
    }

    /** Those paths, and all that the variants add. */
    public int withVariantPaths(int paths) {
        return paths + variants.size() * variantPaths(paths);
    }

    public MonteCarlo resolved(@Nullable Double tolerance, int paths, @Nullable Integer stepsPerYear) {
        return new MonteCarlo(
                tolerance,
                paths,
                seed,
                stepsPerYear,
                scheme,
                sampling,
                conditioning,
                controlVariates,
                leveraged() ? preparation.particles() : null);
    }

    /** Whether the model has a leverage function. */
    public boolean leveraged() {
        return variants.keySet().stream().anyMatch(PathVariant::recalibrated);
    }

    /** Makes each thread's shocks for a model on a grid. */
    public Supplier<ShockGenerator> shocks(TimeGrid grid, DiscretisedModel model, Execution execution) {
        if (strata != null) {
            return StratifiedShocks.supplier(strata, this, grid, model, execution);
        }
        Uniforms uniforms = sampling == Sampling.PSEUDO_RANDOM ? new PseudoRandom(seed) : new ScrambledSobol(seed);
        BridgeSchedule[] bridges = BrownianBridgeShocks.bridges(grid, model.spotDrivers(), model.factorDrivers());
        return () -> new BrownianBridgeShocks(uniforms, bridges, model.spotDrivers(), model.uniformSources());
    }

    /** The warnings of the choices whose bias the error estimate leaves out. */
    public List<Warning> approximations() {
        List<Warning> warnings = new ArrayList<>();
        if (scheme == Scheme.EULER) {
            warnings.add(Warning.approximation("Euler steps are biased, and errorEstimate leaves that bias out"));
        }
        if (sampling == Sampling.QUADRATURE) {
            warnings.add(Warning.approximation("QUADRATURE has " + WidenedNormalQuadrature.NODES
                    + " nodes on each axis and ends near five deviations, and errorEstimate leaves that bias out;"
                    + " STRATIFIED has none"));
        }
        return warnings;
    }
}
