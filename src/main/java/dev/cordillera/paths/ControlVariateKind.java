package dev.cordillera.paths;

/**
 * Decides when a control variate is dropped. A sample can miss the rare paths that hold part of a control's mean. The
 * regression then adds that part to the price, which is right only if the payoff has the same tail.
 */
public enum ControlVariateKind {
    /** The payoff shares its tail, so it is always used. */
    SHARED_TAIL,
    /** The control is unbounded and the payoff bounded. Dropped when its sample mean is significantly off zero. */
    OWN_TAIL,
    /** The gains of a hedge. Dropped like OWN_TAIL, and also when a few paths would decide its coefficient. */
    HEDGE;

    /** For a control that follows the payoff's underlying. */
    public static ControlVariateKind following(boolean boundedPayoff) {
        return boundedPayoff ? OWN_TAIL : SHARED_TAIL;
    }
}
