package dev.cordillera.paths;

/**
 * How far a control variate can be trusted when the paths miss the rare outcomes that hold part of its mean. Its fitted
 * amount then applies that part to the price, which is right only if the payoff has the same tail.
 */
public enum Control {
    /** The payoff shares its tail, so it is always used. */
    SHARED_TAIL,
    /** The payoff is bounded where it is not. It is dropped when the paths plainly miss its mean. */
    OWN_TAIL,
    /** The gains of a hedge. It is dropped then too, and when a few paths would decide its amount. */
    HEDGE;

    /** For a control that follows the payoff's underlying. */
    public static Control following(boolean boundedPayoff) {
        return boundedPayoff ? OWN_TAIL : SHARED_TAIL;
    }
}
