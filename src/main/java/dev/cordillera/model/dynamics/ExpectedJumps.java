package dev.cordillera.model.dynamics;

/**
 * The jumps of one asset's log price over an interval. Where there are infinitely many, these are the large ones that hold
 * the variance.
 *
 * @param asset the asset's index in the basket
 * @param count the mean number on a path
 * @param mean of one jump
 * @param deviation the standard deviation of one jump
 */
public record ExpectedJumps(int asset, double count, double mean, double deviation) {
    public ExpectedJumps onAsset(int other) {
        return new ExpectedJumps(other, count, mean, deviation);
    }
}
