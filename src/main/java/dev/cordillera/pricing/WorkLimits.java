package dev.cordillera.pricing;

/**
 * The most work that one price may use. It counts work, not time, so that it cuts a run at the same place everywhere.
 *
 * @param pathSteps paths times steps times assets, over every run that the price needs
 */
public record WorkLimits(long pathSteps) {
    public static final WorkLimits DEFAULT = new WorkLimits(4_000_000_000L);

    /** Steps in one path. */
    public static final int MOST_STEPS_PER_PATH = 200_000;

    /** The limit on repricing, as a multiple of the limit on one price. */
    private static final int PRICES_FOR_RISK = 16;

    /** What the repricings for a trade's Greeks may use together. Its scenarios, and its ladder, each have as much again. */
    public double repricingPathSteps() {
        return (double) PRICES_FOR_RISK * (double) pathSteps;
    }
}
