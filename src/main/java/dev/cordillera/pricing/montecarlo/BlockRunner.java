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

/** One thread's rows, and the loop that takes a block of paths through every world and past every tally. */
final class BlockRunner {
    private static final int STEPS_BETWEEN_CHECKS = 32;

    private record Paths(BlockShocks shocks, Stepper stepper, AssetPaths[] assets) {}

    private record Reader(Tally tally, AssetPaths[] assets, Outcome outcome) {}

    private final TimeGrid grid;
    private final BlockShocks[] shocks;
    private final Paths[] worlds;
    private final Reader[] readers;
    private final double[] ones = Rows.create();
    private final double[] weighted = Rows.create();

    /**
     * Creates the rows.
     *
     * @param grid has the steps and observations of every world's own
     * @param shocksFor worlds given the same supplier share their shocks
     */
    BlockRunner(
            TimeGrid grid,
            Map<World, PathModel> models,
            Function<PathModel, Supplier<BlockShocks>> shocksFor,
            List<Reading> readings) {
        this.grid = grid;
        Map<Supplier<BlockShocks>, BlockShocks> shared = new LinkedHashMap<>();
        Map<World, Paths> paths = new LinkedHashMap<>();
        models.forEach((world, model) -> paths.put(
                world,
                new Paths(
                        shared.computeIfAbsent(shocksFor.apply(model), Supplier::get),
                        model.steppers().get(),
                        Stream.generate(AssetPaths::create)
                                .limit(world.assets())
                                .toArray(AssetPaths[]::new))));
        this.shocks = shared.values().toArray(BlockShocks[]::new);
        this.worlds = paths.values().toArray(Paths[]::new);
        this.readers = readings.stream().map(reading -> reader(reading, paths)).toArray(Reader[]::new);
        Arrays.fill(ones, 1);
    }

    private static Reader reader(Reading reading, Map<World, Paths> paths) {
        Scoring scoring = reading.scoring();
        return new Reader(
                scoring.tallies().get(),
                reading.worlds().stream()
                        .flatMap(world -> Arrays.stream(
                                Objects.requireNonNull(paths.get(world)).assets()))
                        .toArray(AssetPaths[]::new),
                Outcome.create(scoring));
    }

    /** Simulates a block and adds its first paths to each reading's sums. */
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
            for (Paths world : worlds) {
                world.stepper().advance(step, world.shocks(), world.assets());
            }
            if (grid.observed(step)) {
                for (Reader reader : readers) {
                    reader.tally().observe(observation, reader.assets());
                }
                observation++;
                clearIncrements();
            }
        }
        // Weights follow the first dimensions alone, so every source has the same.
        double[] weights = shocks[0].weights();
        for (int i = 0; i < readers.length; i++) {
            readers[i].tally().settle(readers[i].outcome());
            sums[i].add(readers[i].outcome(), length, ones, weights, weighted);
        }
    }

    /** The increments are zero already, since every block ends on an observation. */
    private void start(int block) {
        for (BlockShocks source : shocks) {
            source.startBlock(block);
        }
        for (Paths world : worlds) {
            for (AssetPaths asset : world.assets()) {
                Arrays.fill(asset.variance(), 0);
            }
            world.stepper().reset(world.assets());
        }
        for (Reader reader : readers) {
            reader.tally().reset();
        }
    }

    private void clearIncrements() {
        for (Paths world : worlds) {
            for (AssetPaths asset : world.assets()) {
                Arrays.fill(asset.logReturn(), 0);
                if (grid.timeline().focus().needsVariation()) {
                    Arrays.fill(asset.variation(), 0);
                }
            }
        }
    }
}
