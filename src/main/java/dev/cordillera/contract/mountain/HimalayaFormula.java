package dev.cordillera.contract.mountain;

import dev.cordillera.contract.payoff.Bounds;

/**
 * What a Himalaya makes of the performances it removes.
 *
 * @param weight 1 for a sum; for an average, one over the periods
 */
public record HimalayaFormula(Bounds local, double weight, Bounds global, double participation) {
    public double lock(double performance) {
        return local.clamp(performance - 1);
    }

    /** The least and the most that the sum or average can come to, before the global bounds. */
    public Bounds reach(double lockedSum, int removalsLeft) {
        return new Bounds(
                weight * (lockedSum + removalsLeft * lock(0)), weight * (lockedSum + removalsLeft * local.cap()));
    }

    public double pay(double lockedSum) {
        return participation * global.clamp(weight * lockedSum);
    }
}
