package dev.cordillera.pricing.montecarlo;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * The paths of one payoff on one grid, simulated as they are asked for. They come in stages that double, each cut into
 * at most {@value #MOST_CHUNKS} chunks that merge in order. So the sums depend on the number of paths alone: not on the
 * threads, nor on how that number was reached. Memory does not grow with it.
 */
final class Sample {
    static final int FIRST_STAGE = 4 * Rows.SIZE;

    private static final int MOST_CHUNKS = 128;

    private final Scoring scoring;
    private final Execution execution;
    private final Supplier<BlockRunner> newRunner;
    private final Queue<BlockRunner> idleRunners = new ConcurrentLinkedQueue<>();
    private final Map<Integer, Sums> sumsByPaths = new HashMap<>();
    private int pathsRun;

    Sample(Problem problem, Simulable dynamics, TimeGrid grid, Scoring scoring, Settings settings) {
        this.scoring = scoring;
        this.execution = problem.execution();
        PathModel model = dynamics.onGrid(grid, settings.scheme());
        Supplier<BlockShocks> shocks = settings.shocks(grid, model);
        this.newRunner = () -> new BlockRunner(
                grid, shocks.get(), model, scoring, problem.assets().size());
    }

    Scoring scoring() {
        return scoring;
    }

    int pathsRun() {
        return pathsRun;
    }

    /** The sums over the first paths, a multiple of the number of replicates. */
    Sums upTo(int paths) {
        Sums sums = sumsByPaths.get(paths);
        if (sums == null) {
            int earlier = paths <= FIRST_STAGE ? 0 : Integer.highestOneBit(paths - 1);
            sums = emptySums();
            if (earlier > 0) {
                sums.add(upTo(earlier));
            }
            for (Sums chunk : simulate(earlier, paths)) {
                sums.add(chunk);
            }
            sumsByPaths.put(paths, sums);
        }
        return sums;
    }

    private Sums[] simulate(int fromPath, int toPath) {
        int firstBlock = fromPath / Rows.SIZE;
        int blocks = (toPath - fromPath + Rows.SIZE - 1) / Rows.SIZE;
        Sums[] chunks = new Sums[Math.min(blocks, MOST_CHUNKS)];
        execution.forEach(chunks.length, chunk -> {
            BlockRunner runner = Objects.requireNonNullElseGet(idleRunners.poll(), newRunner);
            Sums sums = emptySums();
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

    private Sums emptySums() {
        return new Sums(scoring.controls(), scoring.figures().size());
    }
}
