package dev.cordillera.model.logvariance;

import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.DriftedStepper;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleDrift;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.List;
import java.util.Optional;

/** Simulates the process. A driver moves each factor, and one more is the part of the spot's noise independent of them. */
public record LogVariancePaths(LogVarianceProcess process) implements StochasticVolatilityPaths, DriftablePaths {
    /** The cap on the first guess at the steps in one period. The engine may still double them. */
    private static final double MAX_INITIAL_STEPS = 256;

    /** The floor on the first guess at the steps to the horizon. */
    private static final double MIN_INITIAL_STEPS = 4;

    /** That floor when beta is below 1. */
    private static final double MIN_INITIAL_CEV_STEPS = 16;

    /** Where the price can be absorbed at zero, the bias falls about as the square root of the step. */
    private static final double ABSORBING_WEAK_ORDER = 0.6;

    /** The bias over a period of n steps goes like {@code (sigma^2 period + (kappa period)^2) / n^2}. */
    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        double steps = Math.max(6 * process.sigma() * Math.sqrt(periodYears), 3 * process.fastestSpeed() * periodYears);
        double minSteps = process.beta() < 1 ? MIN_INITIAL_CEV_STEPS : MIN_INITIAL_STEPS;
        return Math.max(minSteps / horizonYears, Math.min(steps, MAX_INITIAL_STEPS) / periodYears);
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return stepsPerYear(horizonYears, horizonYears);
    }

    @Override
    public double factorCorrelation() {
        return process.factor(0).rho();
    }

    @Override
    public VarianceImpulseResponse impulseResponse(double horizonYears) {
        return new VarianceImpulseResponse(
                time -> 1, process.mean()::at, process.factor(0).kappa());
    }

    @Override
    public boolean conditionallyNormal() {
        return process.beta() == 1;
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        LogVarianceStep[] steps = LogVarianceStep.along(process, grid, scheme);
        return process.beta() < 1
                ? new DiscretisedModel(1, process.factorCount(), 1, () -> new CevStepper(steps, process.beta(), scheme))
                : new DiscretisedModel(1, process.factorCount(), 0, () -> new LognormalStepper(steps));
    }

    @Override
    public DiscretisedModel withDrifts(TimeGrid grid, Scheme scheme, PathPreparation preparation, List<Double> drifts) {
        return DriftedStepper.of(onGrid(grid, scheme), grid, process.driverLoadings(), drifts.get(0));
    }

    @Override
    public boolean isReversible() {
        return process.beta() == 1;
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return process.beta() < 1 ? Optional.empty() : Optional.of(ReversibleLogVariance.model(process, grid));
    }

    @Override
    public Optional<ReversibleModel> reversibleWithDrifts(
            TimeGrid grid, PathPreparation preparation, List<Double> drifts) {
        return reversible(grid, preparation)
                .map(model -> ReversibleDrift.of(model, grid, process.driverLoadings(), drifts.get(0)));
    }

    @Override
    public TailDiagnostics tails() {
        return new LogVarianceTails(process);
    }

    /** Below a beta of 1, each step draws whether the price was absorbed at zero. */
    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return process.beta() < 1 ? List.of(this) : List.of();
    }

    @Override
    public double weakOrder() {
        return process.beta() < 1 ? ABSORBING_WEAK_ORDER : 1;
    }

    /** Steps the asset when beta is 1. */
    private static final class LognormalStepper implements Stepper {
        private final LogVarianceStep[] steps;
        private final LogVarianceFactorPath factor = new LogVarianceFactorPath();
        private final double[] diffusion = PathRows.create();

        LognormalStepper(LogVarianceStep[] steps) {
            this.steps = steps;
        }

        @Override
        public void reset(AssetPaths[] assets) {
            factor.reset();
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            factor.advance(steps[step], shocks);
            factor.diffusion(steps[step], shocks.spot(0), diffusion);
            PathRows.addScaled(diffusion, -0.5, factor.integrated());
            PathRows.add(assets[0].logReturn(), diffusion, 0);
            PathRows.add(assets[0].variation(), factor.integrated(), 0);
        }
    }
}
