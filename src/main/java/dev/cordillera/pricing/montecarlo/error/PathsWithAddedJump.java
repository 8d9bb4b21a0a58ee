package dev.cordillera.pricing.montecarlo.error;

import dev.cordillera.math.Normal;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;

/**
 * A model's paths with one more jump on each, to see how far that moves a payoff. The dates, sizes and assets of a block's
 * jumps are spread evenly, on a lattice.
 *
 * @param laws shared among the paths in proportion to their counts
 * @param from the earliest date of a jump
 */
record PathsWithAddedJump(Simulable model, List<ExpectedJumps> laws, double from) implements Simulable {
    /** Irrational strides: their multiples modulo 1 cover the unit square of dates and sizes evenly. */
    private static final double DATE_STRIDE = Math.sqrt(2);

    private static final double SIZE_STRIDE = (Math.sqrt(5) - 1) / 2;

    private record AddedJump(int asset, double years, double size) {}

    @Override
    public double stepsPerYear(double horizonYears) {
        return model.stepsPerYear(horizonYears);
    }

    @Override
    public TailDiagnostics tails() {
        return model.tails();
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        DiscretisedModel plain = model.onGrid(grid, scheme);
        AddedJump[] added = oneForEachPath(grid.timeline().horizon());
        return new DiscretisedModel(
                plain.spotDrivers(),
                plain.factorDrivers(),
                plain.uniformSources(),
                () -> new JumpingStepper(plain.steppers().get(), grid, added));
    }

    private AddedJump[] oneForEachPath(double horizon) {
        double total = laws.stream().mapToDouble(ExpectedJumps::count).sum();
        AddedJump[] added = new AddedJump[PathRows.SIZE];
        int index = 0;
        double counted = laws.get(0).count();
        for (int p = 0; p < PathRows.SIZE; p++) {
            double place = p + 0.5;
            while (counted < total * place / PathRows.SIZE && index < laws.size() - 1) {
                counted += laws.get(++index).count();
            }
            ExpectedJumps law = laws.get(index);
            added[p] = new AddedJump(
                    law.asset(),
                    from + (horizon - from) * (place * DATE_STRIDE % 1),
                    law.mean() + law.deviation() * Normal.quantile(place * SIZE_STRIDE % 1));
        }
        return added;
    }

    private record JumpingStepper(Stepper plain, TimeGrid grid, AddedJump[] added) implements Stepper {
        @Override
        public void reset(AssetPaths[] assets) {
            plain.reset(assets);
        }

        @Override
        public void advance(int step, Shocks shocks, AssetPaths[] assets) {
            plain.advance(step, shocks, assets);
            for (int p = 0; p < PathRows.SIZE; p++) {
                AddedJump jump = added[p];
                if (jump.years > grid.time(step) && jump.years <= grid.time(step + 1)) {
                    assets[jump.asset].logReturn()[p] += jump.size;
                    if (grid.timeline().focus() != Timeline.PathFeature.VOLATILITY) {
                        assets[jump.asset].variation()[p] += jump.size * jump.size;
                    }
                }
            }
        }
    }
}
