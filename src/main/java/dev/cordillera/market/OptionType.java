package dev.cordillera.market;

/** The side of an option. */
public enum OptionType {
    CALL,
    PUT;

    /** 1 for a call, -1 for a put. */
    public int sign() {
        return this == CALL ? 1 : -1;
    }

    public double payoff(double underlying, double strike) {
        return Math.max(sign() * (underlying - strike), 0);
    }
}
