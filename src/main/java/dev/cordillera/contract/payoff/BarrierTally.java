package dev.cordillera.contract.payoff;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Tally;
import java.util.Arrays;

/** Keeps each asset's least distance from the barriers, in logarithms, and counts those that went negative. */
final class BarrierTally implements Tally {
    private final BarrierPayoff payoff;
    private final Bounds logBarriers;
    private final LogPerformances paths;
    private final double[][] leastDepth;
    private final double[] scratch = Rows.create();

    BarrierTally(BarrierPayoff payoff) {
        this.payoff = payoff;
        this.logBarriers = new Bounds(
                StrictMath.log(payoff.barriers().floor()),
                StrictMath.log(payoff.barriers().cap()));
        this.paths = new LogPerformances(payoff.performances());
        this.leastDepth = Rows.create(payoff.intact().length);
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
                Rows.min(leastDepth[j], scratch);
            }
        }
    }

    @Override
    public void settle(Outcome outcome) {
        payoff.otherwise().pay(paths.finish(outcome.controls()[0]), outcome);
        double[] room = outcome.moneyness();
        Arrays.fill(room, payoff.spareBreaches() + 0.5);
        for (double[] depth : leastDepth) {
            for (int p = 0; p < Rows.SIZE; p++) {
                room[p] -= Rows.positive(-depth[p]);
            }
        }
        double[] paid = outcome.payoff();
        double[] held = outcome.figures()[0];
        double coupon = payoff.coupon();
        for (int p = 0; p < Rows.SIZE; p++) {
            held[p] = Rows.positive(room[p]);
            paid[p] = held[p] * coupon + (1 - held[p]) * paid[p];
        }
    }
}
