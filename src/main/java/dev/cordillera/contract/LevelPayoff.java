package dev.cordillera.contract;

import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.SinglePaymentPayoff;

/** A payoff on price levels, which the spots and forwards reach only through the known part of each log return. */
public interface LevelPayoff extends PathPayoff, SinglePaymentPayoff {
    /** What is added to the asset's change of ln M in the period that ends at an observation of the timeline. */
    double logForward(int observation, int asset);

    /** Whether that period's return matters at all. */
    boolean reads(int observation, int asset);

    /** Any amount that the past has settled, which an observation made now can move. */
    default double settledPart() {
        return 0;
    }
}
