package dev.cordillera.contract.mountain;

import dev.cordillera.payoff.Expression;

/** Pays {@code coupon + participation max(mean - strike, 0)} on the performances left when the extremes are dropped. */
public record RankedCall(int dropWorst, int dropBest, double strike, double participation, double coupon) {
    Expression pay(Expression mean) {
        return mean.minus(strike).atLeast(0).affine(participation, coupon);
    }
}
