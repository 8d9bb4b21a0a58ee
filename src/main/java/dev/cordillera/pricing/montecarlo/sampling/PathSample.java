package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.math.Execution;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.TimeGrid;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Simulates paths on demand for several payoffs on common random numbers. Paths come in stages that double, each cut
 * into at most {@value #MOST_CHUNKS} chunks that merge in order. So a payoff's statistics depend on the number of paths
 * alone: not on the threads, on the other payoffs, or on how that number was reached. Memory does not grow with it.
 */
public final class PathSample {
    public static final int FIRST_STAGE = PathRows.SIZE;

    private static final int MOST_CHUNKS = 128;

    private final List<PayoffOnPaths> payoffs;
    private final Execution execution;
    private final Supplier<PathBlockRunner> newRunner;
    private final Queue<PathBlockRunner> idleRunners = new ConcurrentLinkedQueue<>();
    private final Map<Integer, PathStatistics[]> sumsByPaths = new HashMap<>();
    private int pathsRun;

    /**
     * Prepares the paths.
     *
     * @param grid lays out the shocks; a path set's own grid may have other times, but has the same steps
     */
    public PathSample(TimeGrid grid, List<PayoffOnPaths> payoffs, SimulationSettings settings, Execution execution) {
        this(grid, payoffs, settings, (pathSet, build) -> build.get(), execution);
    }

    /** The same, with a memo that may hold a path set's model from another sample with these settings. */
    public PathSample(
            TimeGrid grid,
            List<PayoffOnPaths> payoffs,
            SimulationSettings settings,
            BiFunction<PathSet, Supplier<DiscretisedModel>, DiscretisedModel> memo,
            Execution execution) {
        this.payoffs = payoffs;
        this.execution = execution;
        Map<PathSet, DiscretisedModel> models = new LinkedHashMap<>();
        Map<List<Integer>, Supplier<ShockGenerator>> shocks = new HashMap<>();
        for (PayoffOnPaths payoff : payoffs) {
            for (PathSet pathSet : payoff.pathSets()) {
                DiscretisedModel model = models.computeIfAbsent(
                        pathSet,
                        key -> memo.apply(
                                key,
                                () -> key.dynamics()
                                        .onGrid(
                                                key.grid(),
                                                settings.scheme(),
                                                settings.preparation()
                                                        .reaching(key.grid()
                                                                .timeline()
                                                                .horizon()))));
                shocks.computeIfAbsent(driverCounts(model), key -> settings.shocks(grid, model, execution));
            }
        }
        this.newRunner = () -> new PathBlockRunner(
                grid, models, model -> Objects.requireNonNull(shocks.get(driverCounts(model))), payoffs);
    }

    private static List<Integer> driverCounts(DiscretisedModel model) {
        return List.of(model.spotDrivers(), model.factorDrivers(), model.uniformSources());
    }

    public int pathsRun() {
        return pathsRun;
    }

    /** Each payoff's statistics over the first {@code paths} paths, a multiple of the number of replicates. */
    public PathStatistics[] upTo(int paths) {
        PathStatistics[] sums = sumsByPaths.get(paths);
        if (sums == null) {
            int earlier = paths <= FIRST_STAGE ? 0 : Integer.highestOneBit(paths - 1);
            sums = emptySums();
            if (earlier > 0) {
                merge(sums, upTo(earlier));
            }
            for (PathStatistics[] chunk : simulate(earlier, paths)) {
                merge(sums, chunk);
            }
            sumsByPaths.put(paths, sums);
        }
        return sums;
    }

    private PathStatistics[][] simulate(int fromPath, int toPath) {
        int firstBlock = fromPath / PathRows.SIZE;
        int blocks = (toPath - fromPath + PathRows.SIZE - 1) / PathRows.SIZE;
        PathStatistics[][] chunks = new PathStatistics[Math.min(blocks, MOST_CHUNKS)][];
        execution.forEach(chunks.length, chunk -> {
            PathBlockRunner runner = Objects.requireNonNullElseGet(idleRunners.poll(), newRunner);
            PathStatistics[] sums = emptySums();
            int end = firstBlock + blocks * (chunk + 1) / chunks.length;
            for (int block = firstBlock + blocks * chunk / chunks.length; block < end; block++) {
                runner.run(block, Math.min(PathRows.SIZE, toPath - block * PathRows.SIZE), sums, execution);
            }
            chunks[chunk] = sums;
            idleRunners.add(runner);
        });
        pathsRun += toPath - fromPath;
        return chunks;
    }

    private static void merge(PathStatistics[] totals, PathStatistics[] more) {
        for (int i = 0; i < totals.length; i++) {
            totals[i].add(more[i]);
        }
    }

    private PathStatistics[] emptySums() {
        return payoffs.stream().map(PayoffOnPaths::emptyStatistics).toArray(PathStatistics[]::new);
    }
}
