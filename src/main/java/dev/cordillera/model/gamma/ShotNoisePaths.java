package dev.cordillera.model.gamma;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.MomentTails;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a gamma process jump by jump, by Bondesson's series. A Sato increment has finitely many jumps, and all are
 * drawn. Where there are infinitely many, those below a depth add up to a gamma variate, which is drawn as one: the
 * return is still exact, and only the squares of those small jumps are replaced, by their mean given their sum.
 */
public record ShotNoisePaths(GammaProcess process) implements Simulable {
    /** Deeper jumps hold {@code exp(-14)}, under a millionth, of the quadratic variation. */
    private static final double DEPTH = 7;
    /** Expected jumps drawn on each side of one path. */
    private static final double MOST_JUMPS = 5_000;
    /** Jumps worth drawing where one gamma variate would do; they keep the paths the same when time rolls on. */
    private static final double CHEAP_JUMPS = 200;

    /**
     * One step.
     *
     * @param depth how deep jumps are drawn one by one
     * @param rest the law of the sum of the deeper ones, over their scale; none if there are none
     */
    record Step(
            GammaProcess.Jumps jumps,
            double depth,
            @Nullable GammaQuantile rest,
            double correction) {}

    @Override
    public double stepsPerYear(double horizonYears) {
        return 0;
    }

    @Override
    public List<Object> discreteDraws(Timeline timeline) {
        return process.arrivals();
    }

    @Override
    public Tails tails() {
        return MomentTails.of(process);
    }

    @Override
    public List<ExpectedJumps> expectedJumps(double from, double to) {
        return List.of(process.expectedJumps(from, to));
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        // A refusal should name the horizon rather than the first step that fails.
        process.between(0, grid.timeline().horizon());
        QuantileTables tables = new QuantileTables();
        Step[] steps = new Step[grid.steps()];
        Arrays.setAll(steps, step -> step(grid, step, tables));
        double expected = Arrays.stream(steps)
                .mapToDouble(step -> step.jumps().shape() * step.depth())
                .sum();
        if (expected > MOST_JUMPS) {
            double nu = steps[0].jumps().scales().nu();
            throw new UnsupportedCombination(
                    "/model/nu",
                    "is too small to simulate this contract jump by jump; use the method FFT, a nu of at least "
                            + Require.text(1.001 * nu * expected / MOST_JUMPS) + ", or BLACK_SCHOLES");
        }
        return new PathModel(0, 0, ShotNoiseStepper.SOURCES, () -> new ShotNoiseStepper(steps));
    }

    private Step step(TimeGrid grid, int step, QuantileTables tables) {
        double from = grid.time(step);
        double to = grid.time(step + 1);
        GammaProcess.Jumps jumps = process.jumps(from, to);
        double correction = process.total(from, to, GammaLaw::correction);
        if (Double.isFinite(jumps.depth())) {
            return new Step(jumps, jumps.depth(), null, correction);
        }
        boolean oneByOne = grid.timeline().focus().needsVariation() || jumps.shape() * DEPTH <= CHEAP_JUMPS;
        return new Step(jumps, oneByOne ? DEPTH : 0, tables.gamma(jumps.shape()), correction);
    }
}
