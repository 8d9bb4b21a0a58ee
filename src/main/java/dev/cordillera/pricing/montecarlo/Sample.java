package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.TimeGrid;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * Simulates paths on demand for several payoffs on common random numbers. Paths come in stages that double, each cut
 * into at most {@value #MOST_CHUNKS} chunks that merge in order. So a payoff's statistics depend on the number of paths
 * alone: not on the threads, on the other payoffs, or on how that number was reached. Memory does not grow with it.
 */
final class Sample {
    static final int FIRST_STAGE = Rows.SIZE;

    private static final int MOST_CHUNKS = 128;

    private final List<Reading> readings;
    private final Execution execution;
    private final Supplier<BlockRunner> newRunner;
    private final Queue<BlockRunner> idleRunners = new ConcurrentLinkedQueue<>();
    private final Map<Integer, Sums[]> sumsByPaths = new HashMap<>();
    private int pathsRun;

    /**
     * Prepares the paths.
     *
     * @param grid lays out the shocks; a path set's own grid may have other times, but has the same steps
     */
    Sample(TimeGrid grid, List<Reading> readings, Settings settings, Execution execution) {
        this.readings = readings;
        this.execution = execution;
        Map<World, PathModel> models = new LinkedHashMap<>();
        Map<List<Integer>, Supplier<BlockShocks>> shocks = new HashMap<>();
        for (Reading reading : readings) {
            for (World world : reading.worlds()) {
                PathModel model =
                        models.computeIfAbsent(world, key -> key.dynamics().onGrid(key.grid(), settings.scheme()));
                shocks.computeIfAbsent(driverCounts(model), key -> settings.shocks(grid, model, execution));
            }
        }
        this.newRunner = () ->
                new BlockRunner(grid, models, model -> Objects.requireNonNull(shocks.get(driverCounts(model))), readings);
    }

    private static List<Integer> driverCounts(PathModel model) {
        return List.of(model.spotDrivers(), model.factorDrivers(), model.uniformSources());
    }

    int pathsRun() {
        return pathsRun;
    }

    /** Each payoff's statistics over the first {@code paths} paths, a multiple of the number of replicates. */
    Sums[] upTo(int paths) {
        Sums[] sums = sumsByPaths.get(paths);
        if (sums == null) {
            int earlier = paths <= FIRST_STAGE ? 0 : Integer.highestOneBit(paths - 1);
            sums = emptySums();
            if (earlier > 0) {
                merge(sums, upTo(earlier));
            }
            for (Sums[] chunk : simulate(earlier, paths)) {
                merge(sums, chunk);
            }
            sumsByPaths.put(paths, sums);
        }
        return sums;
    }

    private Sums[][] simulate(int fromPath, int toPath) {
        int firstBlock = fromPath / Rows.SIZE;
        int blocks = (toPath - fromPath + Rows.SIZE - 1) / Rows.SIZE;
        Sums[][] chunks = new Sums[Math.min(blocks, MOST_CHUNKS)][];
        execution.forEach(chunks.length, chunk -> {
            BlockRunner runner = Objects.requireNonNullElseGet(idleRunners.poll(), newRunner);
            Sums[] sums = emptySums();
            int end = firstBlock + blocks * (chunk + 1) / chunks.length;
            for (int block = firstBlock + blocks * chunk / chunks.length; block < end; block++) {
                runner.run(block, Math.min(Rows.SIZE, toPath - block * Rows.SIZE), sums, execution);
            }
            chunks[chunk] = sums;
            idleRunners.add(runner);
        });
        pathsRun += toPath - fromPath;
        return chunks;
    }

    private static void merge(Sums[] totals, Sums[] more) {
        for (int i = 0; i < totals.length; i++) {
            totals[i].add(more[i]);
        }
    }

    private Sums[] emptySums() {
        return readings.stream().map(Reading::emptySums).toArray(Sums[]::new);
    }
}
