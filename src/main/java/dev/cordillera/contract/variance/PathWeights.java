package dev.cordillera.contract.variance;

import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Follows the price along a block of paths, to weight each squared return for a corridor or gamma swap. */
final class PathWeights {
    private final RealizedVariance realized;
    private final ReturnWeight.@Nullable InRange corridor;
    private final Bounds logRange;
    /** The logarithm of the price; for gamma weights, over the initial level. */
    private final double[] logPrice = PathRows.create();

    private final double[] wasInside = PathRows.create();
    private final double[] weight = PathRows.create();
    private final double[] weightedSum = PathRows.create();
    private final double[] share = PathRows.create();
    private double years;

    PathWeights(RealizedVariance realized) {
        this.realized = realized;
        this.corridor = realized.weight() instanceof ReturnWeight.InRange range ? range : null;
        this.logRange = corridor == null
                ? Bounds.NONE
                : new Bounds(StrictMath.log(corridor.lower()), StrictMath.log(corridor.upper()));
    }

    void reset() {
        double spot = realized.asset().spot();
        double last = realized.lastLevel();
        years = 0;
        Arrays.fill(
                logPrice,
                StrictMath.log(corridor != null ? spot : realized.weight().of(spot, spot)));
        Arrays.fill(wasInside, realized.weight().of(last, last));
        Arrays.fill(weightedSum, 0);
        Arrays.fill(share, realized.shareFixed());
    }

    /** Moves to a time at or before a forward start. Gamma weights are relative to the start, so they wait at 1. */
    void beforeStart(double time, double[] logReturn) {
        if (corridor != null) {
            move(time, logReturn);
            inside(wasInside);
        }
        years = time;
    }

    /** Moves to the end of a period and counts its square. */
    void count(double time, double[] logReturn, double[] square) {
        double periodShare = realized.sharePerPeriod() * (realized.continuous() ? time - years : 1);
        move(time, logReturn);
        if (corridor == null) {
            Simd.KERNELS.exp(logPrice, weight, PathRows.SIZE);
        } else {
            inside(weight);
            test(corridor.test());
            PathRows.addScaled(share, periodShare, weight);
        }
        for (int p = 0; p < PathRows.SIZE; p++) {
            weightedSum[p] += weight[p] * square[p];
        }
    }

    private void move(double time, double[] logReturn) {
        PathRows.add(logPrice, logReturn, realized.asset().carry().between(years, time));
        years = time;
    }

    private void inside(double[] out) {
        logRange.depth(logPrice, out);
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = 1 - PathRows.positive(-out[p]);
        }
    }

    /** Turns the weight, which says where the price is inside now, into what the test counts. */
    private void test(CorridorTest test) {
        double ignorePrevious = test == CorridorTest.CURRENT ? 1 : 0;
        double ignoreCurrent = test == CorridorTest.PREVIOUS ? 1 : 0;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double now = weight[p];
            weight[p] = Math.max(wasInside[p], ignorePrevious) * Math.max(now, ignoreCurrent);
            wasInside[p] = now;
        }
    }

    double[] weightedSum() {
        return weightedSum;
    }

    /** The share of a conditional strike that applies. */
    double[] share() {
        return share;
    }
}
