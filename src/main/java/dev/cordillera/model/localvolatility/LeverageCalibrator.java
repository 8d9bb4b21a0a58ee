package dev.cordillera.model.localvolatility;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.SurfaceSmiles;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVariance;
import dev.cordillera.model.dynamics.StochasticVariance.VarianceStepper;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.BrownianBridgeShocks;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.ShockGenerator;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * Calibrates a leverage function by particles (Guyon and Henry-Labordere). Before each step, the mean of the variance given the price is
 * estimated from all of them. Their sums are merged in a fixed order, so threads cannot change the bits.
 */
final class LeverageCalibrator {
    /** At each level: the steps to a horizon of one year, and the passes of the smoothing kernel. */
    private static final int[] STEPS = {64, 96, 128};

    private static final int[] PASSES = {24, 12, 6};

    /** Blocks that one task moves. Each block keeps about 150 KB of state. */
    private static final int BLOCKS_PER_TASK = 8;

    /** Seeds of requests are not negative, so no price uses the particles' numbers. */
    private static final long SEED = -1;

    /** How many times the particles are compared with the surface, and at how many deviations from the money. */
    private static final int CHECKS = 4;

    private static final double[] CHECKED_DEVIATIONS = {-1.5, -0.75, 0, 0.5};

    private static final double SECONDS_PER_PARTICLE_STEP = 2e-8;

    private final SurfaceSmiles smiles;
    private final Execution execution;
    private final int passes;
    private final double varianceFactor;
    private final Leverage leverage;
    private final List<ParticleBlock> blocks = new ArrayList<>();

    private record ParticleBlock(ShockGenerator shocks, VarianceStepper stepper, double[] level, double[] variance) {}

    private LeverageCalibrator(
            SurfaceSmiles smiles, StochasticVariance variance, PathPreparation preparation, double varianceFactor) {
        this.smiles = smiles;
        this.varianceFactor = varianceFactor;
        execution = preparation.execution();
        int coarsening = preparation.variant().recalibrated() ? 2 : 1;
        int level = preparation.level();
        int steps = 2 * (int) Math.ceil(STEPS[level] * Math.sqrt(preparation.horizon()) / 2) / coarsening;
        int count = preparation.particles() / PathRows.SIZE / (coarsening * coarsening);
        execution.expect(SECONDS_PER_PARTICLE_STEP * steps * count * PathRows.SIZE);
        passes = PASSES[level] * coarsening;
        leverage = new Leverage(preparation.horizon(), new double[steps + 1][], new double[steps + 1]);
        int[] single = new int[steps];
        Arrays.fill(single, 1);
        TimeGrid grid = new TimeGrid(
                new Timeline(
                        IntStream.rangeClosed(1, steps)
                                .mapToDouble(leverage::time)
                                .toArray(),
                        Timeline.PathFeature.LEVELS),
                single,
                0);
        BridgeSchedule[] bridges = BrownianBridgeShocks.bridges(grid, 1, variance.factorLoadings().length);
        Uniforms uniforms = new ScrambledSobol(SEED - preparation.variant().index());
        Supplier<VarianceStepper> steppers = variance.varianceOnGrid(grid);
        for (int index = 0; index < count; index++) {
            ParticleBlock block = new ParticleBlock(
                    new BrownianBridgeShocks(uniforms, bridges, 1, 0),
                    steppers.get(),
                    PathRows.create(),
                    PathRows.create());
            block.shocks.startBlock(index);
            block.stepper.reset();
            block.stepper.variance(0, block.variance);
            blocks.add(block);
        }
    }

    /** Calibrates to the surface's local variance times a factor. */
    static Leverage calibrate(
            SurfaceSmiles smiles, StochasticVariance variance, PathPreparation preparation, double varianceFactor) {
        return new LeverageCalibrator(smiles, variance, preparation, varianceFactor).calibrate();
    }

    private Leverage calibrate() {
        double[][] rows = leverage.logMeans();
        int steps = rows.length - 1;
        rows[0] = new double[TableNodes.COUNT];
        Arrays.fill(rows[0], FastMath.log(blocks.get(0).variance[0]));
        LeveragedMove[] moves = Stream.generate(LeveragedMove::new)
                .limit(blocks.size() / BLOCKS_PER_TASK)
                .toArray(LeveragedMove[]::new);
        for (int step = 0; step < steps; step++) {
            rows[step + 1] = advance(step, moves).logMeans(passes);
            boolean checked = (step + 1) * CHECKS / steps > step * CHECKS / steps;
            leverage.misses()[step + 1] = checked ? miss(leverage.time(step + 1)) : 0;
        }
        // A time before the first check takes that one's miss.
        leverage.misses()[0] = leverage.misses()[(steps + CHECKS - 1) / CHECKS];
        return leverage;
    }

    private ConditionalVariance advance(int step, LeveragedMove[] moves) {
        LocalVolatilitySurface surface = smiles.surface();
        double from = leverage.time(step);
        double to = leverage.time(step + 1);
        double middle = (from + to) / 2;
        StepTable table = LeveragedMove.table(
                surface,
                from,
                to,
                TableNodes.at(surface, middle),
                MathArrays.scale(1 / varianceFactor, leverage.means(middle, step - 1)),
                Scheme.ACCURATE);
        TableNodes nodes = TableNodes.at(surface, to);
        ConditionalVariance[] sums = new ConditionalVariance[moves.length];
        execution.forEach(moves.length, task -> {
            sums[task] = new ConditionalVariance();
            for (ParticleBlock block : blocks.subList(task * BLOCKS_PER_TASK, (task + 1) * BLOCKS_PER_TASK)) {
                block.shocks.advance(step);
                double[] scratch = moves[task].advance(
                        table, step, to - from, block.stepper, block.shocks, block.variance, block.level);
                block.stepper.variance(step + 1, block.variance);
                nodes.positions(block.level, scratch);
                sums[task].add(scratch, block.variance);
            }
        });
        for (int task = 1; task < sums.length; task++) {
            sums[0].add(sums[task]);
        }
        return sums[0];
    }

    /** The root mean square gap between the particles' implied volatilities and the surface's. Puts are used, since they are bounded. */
    private double miss(double time) {
        Smile smile = smiles.smile(time);
        double[] strikes = Arrays.stream(CHECKED_DEVIATIONS)
                .map(z -> FastMath.exp(z * smile.deviation(0)))
                .toArray();
        double[] puts = new double[strikes.length];
        double[] prices = PathRows.create();
        for (ParticleBlock block : blocks) {
            Simd.KERNELS.exp(block.level, prices, PathRows.SIZE);
            for (int i = 0; i < strikes.length; i++) {
                for (double price : prices) {
                    puts[i] += Math.max(strikes[i] - price, 0);
                }
            }
        }
        double squares = 0;
        for (int i = 0; i < strikes.length; i++) {
            double deviation = Black.impliedDeviation(
                            OptionType.PUT, 1, strikes[i], puts[i] / (blocks.size() * PathRows.SIZE))
                    .orElse(0);
            squares += FastMath.pow(deviation - smile.deviation(FastMath.log(strikes[i])), 2);
        }
        return Math.sqrt(squares / (strikes.length * time));
    }
}
