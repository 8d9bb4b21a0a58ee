package dev.cordillera.pricing.montecarlo.adjoint;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.math.Execution;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import dev.cordillera.payoff.JumpKernels;
import dev.cordillera.payoff.PathReplay;
import dev.cordillera.payoff.PayoffAdjoint;
import dev.cordillera.payoff.PayoffJumps;
import dev.cordillera.payoff.StraightLineProgram;
import dev.cordillera.pricing.NoAdjoint;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** Runs blocks forwards and backwards, and sums the gradient in their order. Its memory does not grow with the paths. One thread owns it. */
public final class AdjointBlockRunner {
    /** How often the deadline and cancellation are checked. */
    private static final int STEPS_BETWEEN_CHECKS = 32;

    private final TimeGrid grid;
    private final ShockGenerator shocks;
    private final Execution execution;
    private final Tape tape = new Tape();
    private final ReversibleStepper stepper;
    private final AssetPaths[] assets;
    private final AssetPaths[] adjoints;

    /** The tape's size before each step, and the observations made by then; and both after the last step. */
    private final long[] tapeBefore;

    private final int[] observationsBefore;

    public AdjointBlockRunner(
            TimeGrid grid, ReversibleModel model, int assetCount, ShockGenerator shocks, Execution execution) {
        this.grid = grid;
        this.shocks = shocks;
        this.execution = execution;
        stepper = model.steppers().apply(tape);
        assets = Stream.generate(AssetPaths::create).limit(assetCount).toArray(AssetPaths[]::new);
        adjoints = Stream.generate(AssetPaths::create).limit(assetCount).toArray(AssetPaths[]::new);
        tapeBefore = new long[grid.steps() + 1];
        observationsBefore = new int[grid.steps() + 1];
        Arrays.setAll(
                observationsBefore,
                step -> (step == 0 ? 0 : observationsBefore[step - 1]) + grid.observationsAfter(step - 1));
    }

    /** One block's paths, with no payoff. */
    public PathReplay replay(int block) {
        return observer -> forward(block, grid.steps(), () -> {}, observer);
    }

    /**
     * The gradient over a range of paths, which starts a block. It is called once.
     *
     * @param mean roughly that of the payoff
     */
    public PathGradient gradient(
            StraightLineProgram program, JumpKernels kernels, double mean, int fromPath, int toPath) {
        PayoffJumps jumps = new PayoffJumps(program, kernels);
        PayoffAdjoint payoff = new PayoffAdjoint(program, jumps, tape);
        double[] totalWeights = new double[CoefficientGradient.LANES];
        double[] weights = PathRows.create();
        double[] surprise = PathRows.create();
        for (int first = fromPath; first < toPath; first += PathRows.SIZE) {
            int block = first / PathRows.SIZE;
            jumps.startBlock(block);
            record(block, grid.steps(), payoff);
            double[] given = shocks.weights();
            int length = toPath - first;
            Arrays.setAll(weights, p -> p >= length ? 0 : given == null ? 1 : given[p]);
            Simd.KERNELS.addByLane(weights, totalWeights, PathRows.SIZE);
            PathRows.affine(surprise, 1, payoff.payoff(), -mean);
            PathRows.multiply(surprise, surprise, weights);
            boolean replayed = jumps.measure(weights, replay(block));
            if (replayed) {
                record(block, grid.steps(), payoff);
            }
            payoff.seed(weights);
            reverse(block, payoff, surprise);
        }
        return new PathGradient(stepper.gradient(), payoff.gradient(), totalWeights);
    }

    private void record(int block, int steps, PayoffAdjoint payoff) {
        forward(block, steps, payoff::start, (paths, observation) -> payoff.observe(observation, paths));
    }

    private void forward(int block, int steps, Runnable start, ObjIntConsumer<AssetPaths[]> observer) {
        tape.clear();
        shocks.startBlock(block);
        for (AssetPaths asset : assets) {
            Arrays.fill(asset.variance(), 0);
        }
        clearIncrements();
        stepper.reset(assets);
        start.run();
        observe(0, observationsBefore[0], observer);
        for (int step = 0; step < steps; step++) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                execution.checkpoint();
            }
            tapeBefore[step] = tape.size();
            shocks.advance(step);
            stepper.advance(step, shocks, assets);
            observe(observationsBefore[step], observationsBefore[step + 1], observer);
        }
    }

    private void observe(int from, int to, ObjIntConsumer<AssetPaths[]> observer) {
        for (int observation = from; observation < to; observation++) {
            observer.accept(assets, observation);
            clearIncrements();
        }
    }

    private void clearIncrements() {
        for (AssetPaths asset : assets) {
            Arrays.fill(asset.logReturn(), 0);
            Arrays.fill(asset.variation(), 0);
        }
    }

    private void reverse(int block, PayoffAdjoint payoff, double[] surprise) {
        for (int step = grid.steps() - 1; step >= -1; step--) {
            if (step % STEPS_BETWEEN_CHECKS == 0) {
                execution.checkpoint();
            }
            recall(block, step, payoff);
            for (AssetPaths adjoint : adjoints) {
                Arrays.fill(adjoint.variance(), 0);
            }
            for (int observation = observationsBefore[step + 1] - 1;
                    observation >= (step < 0 ? -1 : observationsBefore[step]);
                    observation--) {
                payoff.reverse(observation, adjoints);
            }
            if (step >= 0) {
                stepper.reverse(step, adjoints, surprise, null);
            }
        }
    }

    /** Runs the block again up to the end of a step, if the tape has lost that step's rows. */
    private void recall(int block, int step, PayoffAdjoint payoff) {
        long needed = step < 0 ? 0 : tapeBefore[step];
        if (!tape.holdsFrom(needed)) {
            record(block, step + 1, payoff);
        }
        if (!tape.holdsFrom(needed)) {
            throw new NoAdjoint("one step would tape over " + Tape.ROWS + " numbers on each path");
        }
    }
}
