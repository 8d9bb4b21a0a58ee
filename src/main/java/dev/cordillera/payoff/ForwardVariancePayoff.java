package dev.cordillera.payoff;

/** A payoff on the variance that will be expected, on the date of its payment, for a later window. */
public interface ForwardVariancePayoff extends SinglePaymentPayoff {
    /** When the expectation is taken; now or later. */
    double expiry();

    /** The end of the window. */
    double windowEnd();

    @Override
    default double varianceHorizon(double lastObservation) {
        return windowEnd();
    }

    @Override
    default Expression amount() {
        return Expression.FUTURE_EXPECTATION;
    }
}
