package dev.cordillera.payoff;

/** A payment that the past has settled. */
public record KnownPayoff(Expression amount) implements SinglePaymentPayoff {}
