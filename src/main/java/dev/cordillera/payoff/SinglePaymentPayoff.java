package dev.cordillera.payoff;

import java.util.List;

/** A payoff that pays once, at the contract's payment time. */
public interface SinglePaymentPayoff extends Payoff {
    /** Per unit. */
    Expression amount();

    @Override
    default List<Payment> payments(double lastYears) {
        return List.of(new Payment(lastYears, amount(), "/contract"));
    }
}
