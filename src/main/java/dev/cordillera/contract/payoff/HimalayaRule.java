package dev.cordillera.contract.payoff;

/**
 * What a Himalaya makes of the performances it removes.
 *
 * @param weight 1 for a sum; for an average, one over the periods
 */
public record HimalayaRule(Bounds local, double weight, Bounds global, double participation) {
    public double lock(double performance) {
        return local.clamp(performance - 1);
    }

    public double pay(double lockedSum) {
        return participation * global.clamp(weight * lockedSum);
    }
}
