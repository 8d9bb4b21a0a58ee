package dev.cordillera.model.dynamics;

/**
 * A model with no risk-neutral measure, whose own zero-coupon bond is cheaper than the market's discount factor. A price
 * is that bond times a mean under the bond's forward measure, so the model's other capabilities depend on the payment
 * time. Under that measure the mean of M is not 1.
 */
public interface RealWorldPricing extends Capability {
    /** The model's bond over the market's discount factor. */
    double bondRatio(double paymentYears);

    /** The capabilities under the forward measure of this payment time, for payoffs that are fixed by then. */
    Dynamics paidAt(double paymentYears);
}
