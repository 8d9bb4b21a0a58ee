package dev.cordillera.pricing;

/**
 * The most work that one price may use. It counts work, not time, so that it cuts a run at the same place everywhere.
 *
 * @param pathSteps paths times steps times assets, over every run that the price needs
 */
public record WorkLimits(long pathSteps) {
    public static final WorkLimits DEFAULT = new WorkLimits(4_000_000_000L);

    /** Steps in one path. */
    public static final int STEPS = 200_000;

    /** A trade's Greeks may use this many times the path-steps of one price, and its scenarios or ladder as many again. */
    public static final int PRICES_FOR_RISK = 16;
}
