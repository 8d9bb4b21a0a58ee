package dev.cordillera.model.quanto;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.DriftablePaths;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * A model's paths under the measure of the payment currency. Its steppers take the rows of the assets, and may be given as many
 * again, which they fill with the paths that the same random numbers give without the drifts.
 *
 * @param drifts of each asset's Brownian motion
 */
public record QuantoPaths(DriftablePaths undrifted, List<Double> drifts) implements Simulable {
    /** The drift depends on {@code sqrt(v)}, as a basket's covariance does, so part of its bias can fall like {@code sqrt(dt)}. */
    private static final double WEAK_ORDER = 0.5;

    @Override
    public double stepsPerYear(double horizonYears) {
        return undrifted.stepsPerYear(horizonYears);
    }

    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        return undrifted.stepsPerYear(horizonYears, periodYears);
    }

    @Override
    public StepGrading grading(double horizonYears) {
        return undrifted.grading(horizonYears);
    }

    @Override
    public double weakOrder() {
        return WEAK_ORDER;
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, scheme, PathPreparation.upTo(grid.timeline().horizon(), Execution.SERIAL));
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        Supplier<Stepper> withoutDrifts = undrifted
                .withDrifts(grid, scheme, preparation, Collections.nCopies(drifts.size(), 0.0))
                .steppers();
        return undrifted
                .withDrifts(grid, scheme, preparation, drifts)
                .decorated(stepper -> new PairedStepper(stepper, withoutDrifts.get(), drifts.size()));
    }

    @Override
    public boolean isReversible() {
        return undrifted.isReversible();
    }

    @Override
    public boolean hasHeavyTailedSlopes() {
        return undrifted.hasHeavyTailedSlopes();
    }

    @Override
    public boolean hasUnstableLeverage(double horizonYears, PathPreparation preparation) {
        return undrifted.hasUnstableLeverage(horizonYears, preparation);
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return undrifted.reversibleWithDrifts(grid, preparation, drifts);
    }

    @Override
    public Map<PathVariant, Double> variants(double horizonYears, Execution execution) {
        return undrifted.variants(horizonYears, execution);
    }

    @Override
    public OptionalDouble leverageMiss(double horizonYears, PathPreparation preparation) {
        return undrifted.leverageMiss(horizonYears, preparation);
    }

    @Override
    public Optional<String> volatilityObstacle() {
        return undrifted.volatilityObstacle();
    }

    @Override
    public TailDiagnostics tails() {
        return new QuantoTails(undrifted.tails());
    }

    /** The drifts move a variance, and so the branch that its scheme takes. */
    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        List<Object> inputs = undrifted.discreteDrawInputs(timeline);
        return inputs.isEmpty() ? inputs : List.of(inputs, drifts);
    }

    @Override
    public boolean jumps() {
        return undrifted.jumps();
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return undrifted.expectedJumps(from, to);
    }

    private static final class PairedStepper implements Stepper {
        private final Stepper drifted;
        private final Stepper undrifted;
        private final AssetPaths[] driftedRows;
        private final AssetPaths[] undriftedRows;

        PairedStepper(Stepper drifted, Stepper undrifted, int assets) {
            this.drifted = drifted;
            this.undrifted = undrifted;
            this.driftedRows = new AssetPaths[assets];
            this.undriftedRows = new AssetPaths[assets];
        }

        @Override
        public void reset(AssetPaths[] assets) {
            int count = driftedRows.length;
            System.arraycopy(assets, 0, driftedRows, 0, count);
            drifted.reset(driftedRows);
            if (assets.length > count) {
                System.arraycopy(assets, count, undriftedRows, 0, count);
                undrifted.reset(undriftedRows);
            }
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            drifted.advance(step, shocks, driftedRows);
            if (assets.length > driftedRows.length) {
                undrifted.advance(step, shocks, undriftedRows);
            }
        }
    }
}
