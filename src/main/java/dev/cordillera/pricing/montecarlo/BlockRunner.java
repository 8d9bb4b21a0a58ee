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
import java.util.stream.Stream;

/** One thread's rows, and the loop that takes a block of paths through them. */
final class BlockRunner {
    private static final int STEPS_BETWEEN_CHECKS = 32;

    private final TimeGrid grid;
    private final BlockShocks shocks;
    private final Stepper stepper;
    private final Tally tally;
    private final AssetPaths[] assets;
    private final Outcome outcome;
    private final double[] ones = Rows.create();

    BlockRunner(TimeGrid grid, BlockShocks shocks, PathModel model, Scoring scoring, int assetCount) {
        this.grid = grid;
        this.shocks = shocks;
        this.stepper = model.steppers().get();
        this.tally = scoring.tallies().get();
        this.assets = Stream.generate(AssetPaths::create).limit(assetCount).toArray(AssetPaths[]::new);
        this.outcome = new Outcome(
                Rows.create(),
                Rows.create(),
                Rows.create(scoring.controls()),
                Rows.create(scoring.figures().size()));
        Arrays.fill(ones, 1);
    }

    /** Simulates a block and adds its first paths to the sums. */
    void run(int block, int length, Sums sums, Execution execution) {
        for (AssetPaths asset : assets) {
            Arrays.fill(asset.variance(), 0);
        }
        clearIncrements();
        shocks.startBlock(block);
        stepper.reset(assets);
        tally.reset();
        int observation = 0;
        for (int step = 0; step < grid.steps(); step++) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                execution.checkpoint();
            }
            shocks.advance(step);
            stepper.advance(step, shocks, assets);
            if (grid.observed(step)) {
                tally.observe(observation++, assets);
                clearIncrements();
            }
        }
        tally.settle(outcome);
        sums.add(outcome, length, ones);
    }

    private void clearIncrements() {
        for (AssetPaths asset : assets) {
            Arrays.fill(asset.logReturn(), 0);
            if (grid.timeline().focus().needsVariation()) {
                Arrays.fill(asset.variation(), 0);
            }
        }
    }
}
