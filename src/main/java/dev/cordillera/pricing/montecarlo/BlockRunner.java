package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.Tally;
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
final class BlockRunner {
    /** How often the deadline and cancellation are checked. */
    private static final int STEPS_BETWEEN_CHECKS = 32;

    private record Paths(BlockShocks shocks, Stepper stepper, AssetPaths[] assets) {}

    private record Reader(Tally tally, AssetPaths[] assets, Outcome outcome) {}

    private final TimeGrid grid;
    private final BlockShocks[] shocks;
    private final Paths[] pathSets;
    private final Reader[] payoffs;
    private final double[] ones = Rows.create();
    private final double[] weighted = Rows.create();

    /**
     * Allocates the buffers.
     *
     * @param grid has the same steps and observations as each path set's own grid
     * @param shocksFor path sets given the same supplier share their shocks
     */
    BlockRunner(
            TimeGrid grid,
            Map<World, PathModel> models,
            Function<PathModel, Supplier<BlockShocks>> shocksFor,
            List<Reading> readings) {
        this.grid = grid;
        Map<Supplier<BlockShocks>, BlockShocks> shared = new LinkedHashMap<>();
        Map<World, Paths> paths = new LinkedHashMap<>();
        models.forEach((pathSet, model) -> paths.put(
                pathSet,
                new Paths(
                        shared.computeIfAbsent(shocksFor.apply(model), Supplier::get),
                        model.steppers().get(),
                        Stream.generate(AssetPaths::create)
                                .limit(pathSet.assets())
                                .toArray(AssetPaths[]::new))));
        this.shocks = shared.values().toArray(BlockShocks[]::new);
        this.pathSets = paths.values().toArray(Paths[]::new);
        this.payoffs = readings.stream().map(reading -> payoffState(reading, paths)).toArray(Reader[]::new);
        Arrays.fill(ones, 1);
    }

    private static Reader payoffState(Reading reading, Map<World, Paths> paths) {
        Scoring scoring = reading.scoring();
        return new Reader(
                scoring.tallies().get(),
                reading.worlds().stream()
                        .flatMap(pathSet -> Arrays.stream(
                                Objects.requireNonNull(paths.get(pathSet)).assets()))
                        .toArray(AssetPaths[]::new),
                Outcome.create(scoring));
    }

    /** Simulates a block, and adds its first {@code length} paths to each payoff's statistics. */
    void run(int block, int length, Sums[] sums, Execution execution) {
        start(block);
        int observation = 0;
        for (int step = 0; step < grid.steps(); step++) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                execution.checkpoint();
            }
            for (BlockShocks source : shocks) {
                source.advance(step);
            }
            for (Paths pathSet : pathSets) {
                pathSet.stepper().advance(step, pathSet.shocks(), pathSet.assets());
            }
            if (grid.observed(step)) {
                for (Reader payoff : payoffs) {
                    payoff.tally().observe(observation, payoff.assets());
                }
                observation++;
                clearIncrements();
            }
        }
        // Weights follow the first dimensions alone, so every source has the same.
        double[] weights = shocks[0].weights();
        for (int i = 0; i < payoffs.length; i++) {
            payoffs[i].tally().settle(payoffs[i].outcome());
            sums[i].add(payoffs[i].outcome(), length, ones, weights, weighted);
        }
    }

    /** The increments are zero already, since every block ends on an observation. */
    private void start(int block) {
        for (BlockShocks source : shocks) {
            source.startBlock(block);
        }
        for (Paths pathSet : pathSets) {
            for (AssetPaths asset : pathSet.assets()) {
                Arrays.fill(asset.variance(), 0);
            }
            pathSet.stepper().reset(pathSet.assets());
        }
        for (Reader payoff : payoffs) {
            payoff.tally().reset();
        }
    }

    private void clearIncrements() {
        for (Paths pathSet : pathSets) {
            for (AssetPaths asset : pathSet.assets()) {
                Arrays.fill(asset.logReturn(), 0);
                if (grid.timeline().focus().needsVariation()) {
                    Arrays.fill(asset.variation(), 0);
                }
            }
        }
    }
}
