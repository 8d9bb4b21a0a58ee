package dev.cordillera.model.jump;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.ReversibleModel;
import dev.cordillera.paths.adjoint.ReversibleStepper;
import dev.cordillera.paths.adjoint.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds jumps to a reversible diffusion. With N jumps in a step, whose standard normals sum to S and their squares to Q, the log return gains
 * {@code mean N + volatility S} less the compensator. No path has a slope in the expected count n, so its derivative is the likelihood ratio {@code N / n - 1}.
 */
final class ReversibleJumpStepper implements ReversibleStepper {
    // The coefficients: these two, and then each step's expected count and compensator.
    private static final int MEAN = 0;
    private static final int VOLATILITY = 1;
    private static final int FIRST_STEP = 2;

    private final ReversibleStepper diffusion;
    private final NormalJumps law;
    private final TimeGrid grid;
    private final Tape tape;
    private final boolean addsVariation;

    // The same arrivals with sizes of 1, which count them, and with standard normal sizes.
    private final StandardJumps counts;
    private final StandardJumps normals;

    private final CoefficientGradient sums;
    private final double[] scratch = PathRows.create();

    @SuppressWarnings("ArrayRecordComponent")
    private record StandardJumps(Stepper stepper, double compensator, AssetPaths[] rows) {
        StandardJumps(NormalJumps law, TimeGrid grid, int firstSource) {
            this(JumpDiffusionPaths.stepper(law, grid, firstSource), law.compensator(), new AssetPaths[] {
                AssetPaths.create()
            });
        }

        /** The sums of a step's sizes and of their squares. */
        AssetPaths draw(int step, double length, Shocks shocks) {
            Arrays.fill(rows[0].logReturn(), compensator * length);
            Arrays.fill(rows[0].variation(), 0);
            stepper.advance(step, shocks, rows);
            return rows[0];
        }
    }

    private ReversibleJumpStepper(
            ReversibleStepper diffusion, NormalJumps law, TimeGrid grid, int firstSource, Tape tape) {
        this.diffusion = diffusion;
        this.law = law;
        this.grid = grid;
        this.tape = tape;
        addsVariation = JumpDiffusionPaths.drawsEachJump(grid)
                && grid.timeline().focus().needsVariation();
        counts = new StandardJumps(new NormalJumps(law.intensity(), 1, 0), grid, firstSource);
        normals = new StandardJumps(new NormalJumps(law.intensity(), 0, 1), grid, firstSource);
        sums = new CoefficientGradient(FIRST_STEP + 2 * grid.steps());
    }

    static ReversibleModel model(ReversibleModel diffusion, NormalJumps law, TimeGrid grid) {
        double[] coefficients = DoubleStream.concat(
                        DoubleStream.of(law.mean(), law.volatility()),
                        IntStream.range(0, grid.steps())
                                .mapToDouble(step -> length(grid, step))
                                .flatMap(length ->
                                        DoubleStream.of(law.intensity() * length, law.compensator() * length)))
                .toArray();
        ReversibleModel model = diffusion.decorated(
                coefficients,
                (stepper, tape) -> new ReversibleJumpStepper(stepper, law, grid, diffusion.uniformSources(), tape));
        return new ReversibleModel(
                model.spotDrivers(),
                model.factorDrivers(),
                model.uniformSources() + 2,
                model.coefficients(),
                model.steppers());
    }

    /** The time whose jumps a step draws. */
    private static double length(TimeGrid grid, int step) {
        if (JumpDiffusionPaths.drawsEachJump(grid)) {
            return grid.length(step);
        }
        int period = grid.period(step);
        double[] years = grid.timeline().years();
        return grid.endsPeriod(step) ? years[period] - (period == 0 ? 0 : years[period - 1]) : 0;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        diffusion.reset(assets);
        counts.stepper.reset(counts.rows);
        normals.stepper.reset(normals.rows);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        diffusion.advance(step, shocks, assets);
        double length = length(grid, step);
        if (length == 0) {
            return;
        }
        double[] count = tape.push(counts.draw(step, length, shocks).logReturn());
        AssetPaths drawn = normals.draw(step, length, shocks);
        double[] sum = tape.push(drawn.logReturn());
        PathRows.combine(scratch, law.mean(), count, law.volatility(), sum);
        PathRows.add(assets[0].logReturn(), scratch, -law.compensator() * length);
        if (addsVariation) {
            PathRows.combine(scratch, law.mean() * law.mean(), count, 2 * law.mean() * law.volatility(), sum);
            PathRows.addScaled(scratch, law.volatility() * law.volatility(), tape.push(drawn.variation()));
            PathRows.add(assets[0].variation(), scratch, 0);
        }
    }

    @Override
    public void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks) {
        double length = length(grid, step);
        if (length > 0) {
            double[] squares = addsVariation ? tape.pop() : scratch;
            double[] sum = tape.pop();
            double[] count = tape.pop();
            double[] onReturn = adjoints[0].logReturn();
            sums.add(MEAN, onReturn, count);
            sums.add(VOLATILITY, onReturn, sum);
            if (addsVariation) {
                PathRows.combine(scratch, 2 * law.mean(), count, 2 * law.volatility(), sum);
                sums.add(MEAN, adjoints[0].variation(), scratch);
                PathRows.combine(scratch, 2 * law.mean(), sum, 2 * law.volatility(), squares);
                sums.add(VOLATILITY, adjoints[0].variation(), scratch);
            }
            PathRows.affine(scratch, 1 / (law.intensity() * length), count, -1);
            sums.add(FIRST_STEP + 2 * step, surprise, scratch);
            PathRows.affine(scratch, -1, onReturn, 0);
            sums.add(FIRST_STEP + 2 * step + 1, scratch);
        }
        diffusion.reverse(step, adjoints, surprise, shocks);
    }

    @Override
    public List<CoefficientGradient> gradient() {
        return ReversibleModel.joined(diffusion.gradient(), List.of(sums));
    }
}
