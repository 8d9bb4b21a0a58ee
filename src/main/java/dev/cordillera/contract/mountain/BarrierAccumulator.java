package dev.cordillera.contract.mountain;

import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import java.util.Arrays;

/** Keeps each asset's least distance from the barriers, in logarithms, and counts those that went negative. */
final class BarrierAccumulator implements PayoffAccumulator {
    private final BarrierPayoff payoff;
    private final Bounds logBarriers;
    private final LogPerformances paths;
    private final double[][] leastDepth;
    private final double[] scratch = PathRows.create();

    BarrierAccumulator(BarrierPayoff payoff) {
        this.payoff = payoff;
        this.logBarriers = new Bounds(
                StrictMath.log(payoff.barriers().floor()),
                StrictMath.log(payoff.barriers().cap()));
        this.paths = new LogPerformances(payoff.performances());
        this.leastDepth = PathRows.create(payoff.intact().length);
    }

    @Override
    public void reset() {
        paths.reset();
        for (double[] row : leastDepth) {
            Arrays.fill(row, 1);
        }
    }

    @Override
    public void observe(int observation, AssetPaths[] assets) {
        int index = paths.advance(observation, assets);
        for (int j = 0; index >= 0 && index < payoff.watched() && j < leastDepth.length; j++) {
            if (payoff.intact()[j]) {
                logBarriers.depth(paths.rows()[j], scratch);
                PathRows.min(leastDepth[j], scratch);
            }
        }
    }

    @Override
    public void settle(BlockOutcome outcome) {
        payoff.otherwise().pay(paths.finish(outcome.controls()[0]), outcome);
        double[] room = outcome.moneyness();
        Arrays.fill(room, payoff.spareBreaches() + 0.5);
        for (double[] depth : leastDepth) {
            for (int p = 0; p < PathRows.SIZE; p++) {
                room[p] -= PathRows.positive(-depth[p]);
            }
        }
        double[] paid = outcome.payoff();
        double[] held = outcome.reported()[0];
        double coupon = payoff.coupon();
        for (int p = 0; p < PathRows.SIZE; p++) {
            held[p] = PathRows.positive(room[p]);
            paid[p] = held[p] * coupon + (1 - held[p]) * paid[p];
        }
    }
}
