package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.PathVariant;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.model.dynamics.StochasticVariance.VarianceStepper;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Simulates a stochastic variance under the leverage function that makes it reprice the surface.
 *
 * @param variance that of the stochastic model, after mixing
 * @param unleveraged that model's own paths, which know the steps and the tails that its variance has
 * @param varianceKey equal for equal variance processes, so that they share a leverage function
 */
public record LeveragedPaths(
        SurfaceMarginals marginals, StochasticVariance variance, Simulable unleveraged, Object varianceKey)
        implements SurfacePaths {
    /**
     * A quarter of the particles has twice the noise, so the gap to it has five times the variance of the price's own; and there are four
     * such gaps. A bias of second order in the steps or the kernel is thereby counted at 1.3 times its size.
     */
    private static final double PARTICLE_WEIGHT = 1 / Math.sqrt(5 * 4);

    /** The relative bump of local variance that tests a calibration's stability. */
    private static final double PROBING_BUMP = 1e-8;

    /** On real chains, stable calibrations passed that bump on to the mean variance about once, and the others over ten thousand times. */
    private static final double MOST_AMPLIFICATION = 20;

    @Override
    public double[] factorLoadings() {
        return variance.factorLoadings();
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return Math.max(SurfacePaths.super.stepsPerYear(horizonYears), unleveraged.stepsPerYear(horizonYears));
    }

    /** Any move changes the leverage, but only the variance's own inputs decide a branch of its scheme. */
    @Override
    public List<Object> discreteDrawInputs(Timeline timeline) {
        return unleveraged.discreteDrawInputs(timeline);
    }

    @Override
    public Optional<String> volatilityObstacle() {
        return unleveraged
                .volatilityObstacle()
                .map(
                        reason ->
                                "the variance is mostly near zero, where the step bias of a simulated volatility cannot be measured; lower the mixing, or use a discrete schedule");
    }

    @Override
    public Map<PathVariant, Double> variants(double horizonYears, Execution execution) {
        Map<PathVariant, Double> variants = new EnumMap<>(marginals.variants(horizonYears, execution));
        Arrays.stream(PathVariant.values())
                .filter(PathVariant::recalibrated)
                .forEach(variant -> variants.put(variant, PARTICLE_WEIGHT));
        return variants;
    }

    @Override
    public OptionalDouble leverageMiss(double horizonYears, PathPreparation preparation) {
        return OptionalDouble.of(leverage(preparation).miss(horizonYears));
    }

    /** A variant of the surface keeps the fitted one's, so that its gap holds no noise of particles. */
    private Leverage leverage(PathPreparation preparation) {
        return leverage(preparation, 1);
    }

    private Leverage leverage(PathPreparation preparation, double varianceFactor) {
        PathPreparation own = preparation.variant().recalibrated() ? preparation : preparation.as(PathVariant.FITTED);
        SurfaceSmiles smiles = marginals.smiles(own);
        return smiles.surface()
                .derived(
                        List.of(varianceKey, own.horizon(), own.level(), own.variant(), varianceFactor),
                        Leverage.class,
                        () -> LeverageCalibrator.calibrate(smiles, variance, own, varianceFactor));
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        StepTables tables = tables(grid, scheme, preparation);
        Supplier<VarianceStepper> steppers = variance.varianceOnGrid(grid);
        return new DiscretisedModel(
                1,
                factorLoadings().length,
                0,
                () -> new LeveragedStepper(
                        grid, tables, steppers.get(), new LeveragedMove(), PathRows.create(), PathRows.create()));
    }

    @Override
    public boolean hasHeavyTailedSlopes() {
        return unleveraged.hasHeavyTailedSlopes();
    }

    @Override
    public boolean hasUnstableLeverage(double horizonYears, PathPreparation preparation) {
        return leverage(preparation, 1 + PROBING_BUMP).largestGap(leverage(preparation, 1), horizonYears)
                > MOST_AMPLIFICATION * PROBING_BUMP;
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        Supplier<LeverageAdjoint> leverage = () -> new LeverageAdjoint(
                leverage(preparation), marginals.smiles(preparation).surface(), grid);
        StochasticVariance.ReversibleVariance reversible = variance.reversibleOnGrid(grid);
        boolean held = preparation.holdsLeverage();
        return Optional.of(new ReversibleModel(
                1,
                factorLoadings().length,
                0,
                () -> Stream.of(
                                marginals.momentsAdjoint(grid, preparation).coefficients(),
                                held ? List.<double[]>of() : leverage.get().coefficients(),
                                List.of(reversible.coefficients()))
                        .flatMap(List::stream)
                        .toList(),
                tape -> new ReversibleLeveragedStepper(
                        grid,
                        tables(grid, Scheme.ACCURATE, preparation),
                        reversible.steppers().apply(tape),
                        marginals.momentsAdjoint(grid, preparation),
                        leverage.get(),
                        held,
                        tape)));
    }

    private StepTables tables(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        Leverage leverage = leverage(preparation);
        LocalVolatilitySurface fitted =
                marginals.smiles(preparation.as(PathVariant.FITTED)).surface();
        LocalVolatilitySurface surface = marginals.smiles(preparation).surface();
        return new StepTables(grid.steps(), step -> {
            double from = grid.time(step);
            double to = grid.time(step + 1);
            double middle = (from + to) / 2;
            double[] means = MathArrays.scale(1 / preparation.variant().varianceFactor(), leverage.means(middle));
            return LeveragedMove.table(surface, from, to, TableNodes.at(fitted, middle), means, scheme);
        });
    }

    @SuppressWarnings("ArrayRecordComponent")
    record LeveragedStepper(
            TimeGrid grid,
            StepTables tables,
            VarianceStepper stepper,
            LeveragedMove move,
            double[] level,
            double[] variance)
            implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            Arrays.fill(level, 0);
            stepper.reset();
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            stepper.variance(step, variance);
            PathRows.add(
                    assets[0].logReturn(),
                    move.advance(tables.get(step), step, grid.length(step), stepper, shocks, variance, level),
                    0);
            if (grid.timeline().focus().needsVariation()) {
                move.addVariation(assets[0].variation());
            }
        }
    }
}
