package dev.cordillera.model.threehalves;

import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.DriftedStepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import java.util.List;
import java.util.Optional;

/** Simulates the 3/2 model. One driver moves the variance, and the other is the spot's noise independent of it. */
public record ThreeHalvesPaths(ThreeHalvesProcess process) implements StochasticVolatilityPaths, DriftablePaths {
    /** The cap on the first guess at the steps to the horizon. The engine may still double them. */
    private static final double MAX_INITIAL_STEPS = 512;

    /** The floor on that guess. */
    private static final double MIN_INITIAL_STEPS = 4;

    /** Each halving of the step finds higher variance spikes, and removes as little as a third of the bias. */
    private static final double WEAK_ORDER = 0.6;

    /** The logarithm of v diffuses at the rate {@code sigma^2 v} and reverts at {@code kappa v}; steps are short for both. */
    @Override
    public double stepsPerYear(double horizonYears) {
        double mean = new ThreeHalvesTransforms(process).expectedVariation(0, horizonYears) / horizonYears;
        double rate = Math.max(mean, process.v0()) * (6 * process.sigma() * process.sigma() + 2 * process.kappa());
        return Math.min(Math.max(rate, MIN_INITIAL_STEPS / horizonYears), MAX_INITIAL_STEPS / horizonYears);
    }

    @Override
    public double factorCorrelation() {
        return process.rho();
    }

    /** Linearised about the average variance. */
    @Override
    public VarianceImpulseResponse impulseResponse(double horizonYears) {
        double mean = new ThreeHalvesTransforms(process).expectedVariation(0, horizonYears) / horizonYears;
        return new VarianceImpulseResponse(time -> 1, time -> 1, process.kappa() * mean);
    }

    @Override
    public double weakOrder() {
        return WEAK_ORDER;
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return new DiscretisedModel(
                1,
                1,
                0,
                () -> scheme == Scheme.EULER
                        ? new ThreeHalvesLogEulerStepper(process, grid)
                        : new ThreeHalvesBesselStepper(process, grid));
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return DriftedStepper.of(onGrid(grid, scheme), grid, new double[] {process.rho()}, drifts.get(0));
    }

    @Override
    public TailDiagnostics tails() {
        return new ThreeHalvesTails(process);
    }

    @Override
    public boolean jumps() {
        return false;
    }

    /**
     * The price's second moment is finite, at any horizon, only while r of {@link ThreeHalvesTransforms} is real at
     * {@code u = -2i}. Otherwise the paths that make it infinite have a probability near {@code exp(-z)}. Every moment
     * of realised variance is finite.
     */
    private record ThreeHalvesTails(ThreeHalvesProcess process) implements TailDiagnostics {

        /** Above this ln z, those paths have a probability below about exp(-20) and are ignored. */
        private static final double LOG_NEGLIGIBLE_Z = 3;

        @Override
        public Optional<HeavyTail> ofPower(double from, double to, double power) {
            if (power * power * new ThreeHalvesTransforms(process).expectedVariation(from, to) > MOST_LOG_VARIANCE) {
                return Optional.of(HeavyTail.WIDE_PRICE);
            }
            double sigma = process.sigma();
            // The variance of a power of the price is its moment of twice that order.
            double order = 2 * power;
            boolean finite = process.kappa() + sigma * sigma / 2 - order * process.rho() * sigma
                    >= Math.sqrt(Math.max(order * (order - 1), 0)) * sigma;
            return finite || new ThreeHalvesTransforms(process).logZ(to) > LOG_NEGLIGIBLE_Z
                    ? Optional.empty()
                    : power != 1
                            ? Optional.of(HeavyTail.WIDE_PRICE)
                            : Optional.of(new HeavyTail(
                                    true,
                                    "with kappa below sigma (sqrt(2) + 2 rho - sigma / 2) the price's variance is infinite,"
                                            + " so a simulation's error cannot be estimated"));
        }
    }
}
