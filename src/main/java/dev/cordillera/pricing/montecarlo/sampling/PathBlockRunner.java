package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The inner loop of a simulation: steps one block of every path set, and feeds every payoff accumulator. One thread
 * owns it and its buffers.
 */
final class PathBlockRunner {
    /** How often the deadline and cancellation are checked. */
    private static final int STEPS_BETWEEN_CHECKS = 32;

    private record PathSetState(ShockGenerator shocks, Stepper stepper, AssetPaths[] assets) {}

    private record AccumulatorState(PayoffAccumulator accumulator, AssetPaths[] assets, BlockOutcome outcome) {}

    private final TimeGrid grid;
    private final ShockGenerator[] shocks;
    private final PathSetState[] pathSets;
    private final AccumulatorState[] payoffs;
    private final double[] ones = PathRows.create();
    private final double[] weighted = PathRows.create();

    /**
     * Allocates the buffers.
     *
     * @param grid has the same steps and observations as each path set's own grid
     * @param shocksFor path sets given the same supplier share their shocks
     */
    PathBlockRunner(
            TimeGrid grid,
            Map<PathSet, DiscretisedModel> models,
            Function<DiscretisedModel, Supplier<ShockGenerator>> shocksFor,
            List<PayoffOnPaths> payoffs) {
        this.grid = grid;
        Map<Supplier<ShockGenerator>, ShockGenerator> shared = new LinkedHashMap<>();
        Map<PathSet, PathSetState> paths = new LinkedHashMap<>();
        models.forEach((pathSet, model) -> paths.put(
                pathSet,
                new PathSetState(
                        shared.computeIfAbsent(shocksFor.apply(model), Supplier::get),
                        model.steppers().get(),
                        Stream.generate(AssetPaths::create)
                                .limit(pathSet.assets())
                                .toArray(AssetPaths[]::new))));
        this.shocks = shared.values().toArray(ShockGenerator[]::new);
        this.pathSets = paths.values().toArray(PathSetState[]::new);
        this.payoffs =
                payoffs.stream().map(payoff -> payoffState(payoff, paths)).toArray(AccumulatorState[]::new);
        Arrays.fill(ones, 1);
    }

    private static AccumulatorState payoffState(PayoffOnPaths payoff, Map<PathSet, PathSetState> paths) {
        PreparedPayoff prepared = payoff.prepared();
        return new AccumulatorState(
                prepared.accumulators().get(),
                payoff.pathSets().stream()
                        .flatMap(pathSet -> Arrays.stream(
                                Objects.requireNonNull(paths.get(pathSet)).assets()))
                        .toArray(AssetPaths[]::new),
                BlockOutcome.create(prepared));
    }

    /** Simulates a block, and adds its first {@code length} paths to each payoff's statistics. */
    void run(int block, int length, PathStatistics[] sums, Execution execution) {
        start(block, length);
        int observation = observe(0, grid.observationsAfter(-1));
        for (int step = 0; step < grid.steps(); step++) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                execution.checkpoint();
            }
            for (ShockGenerator source : shocks) {
                source.advance(step);
            }
            for (PathSetState pathSet : pathSets) {
                pathSet.stepper().advance(step, pathSet.shocks(), pathSet.assets());
            }
            observation = observe(observation, grid.observationsAfter(step));
        }
        // Weights follow the first dimensions alone, so every source has the same.
        double[] weights = shocks[0].weights();
        for (int i = 0; i < payoffs.length; i++) {
            payoffs[i].accumulator().settle(payoffs[i].outcome());
            sums[i].add(payoffs[i].outcome(), length, ones, weights, weighted);
        }
    }

    /** Makes some observations, numbered from the first given, and returns the number of the next. */
    private int observe(int first, int count) {
        for (int observation = first; observation < first + count; observation++) {
            for (AccumulatorState payoff : payoffs) {
                payoff.accumulator().observe(observation, payoff.assets(), payoff.outcome());
            }
            clearIncrements();
        }
        return first + count;
    }

    /** The increments are zero already, since every block ends on an observation. */
    private void start(int block, int length) {
        for (ShockGenerator source : shocks) {
            source.startBlock(block);
        }
        for (PathSetState pathSet : pathSets) {
            for (AssetPaths asset : pathSet.assets()) {
                Arrays.fill(asset.variance(), 0);
            }
            pathSet.stepper().reset(pathSet.assets());
        }
        double[] weights = Objects.requireNonNullElse(shocks[0].weights(), ones);
        for (AccumulatorState payoff : payoffs) {
            System.arraycopy(weights, 0, payoff.outcome().weights(), 0, length);
            Arrays.fill(payoff.outcome().weights(), length, PathRows.SIZE, 0);
            payoff.accumulator().reset(payoff.outcome());
        }
    }

    private void clearIncrements() {
        for (PathSetState pathSet : pathSets) {
            for (AssetPaths asset : pathSet.assets()) {
                Arrays.fill(asset.logReturn(), 0);
                if (grid.timeline().focus().needsVariation()) {
                    Arrays.fill(asset.variation(), 0);
                }
            }
        }
    }
}
