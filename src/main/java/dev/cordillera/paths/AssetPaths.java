package dev.cordillera.paths;

/**
 * One asset's rows in a block. The model writes them and the payoff reads them at each observation.
 *
 * @param logReturn change in ln M since the previous observation, or since now; the model adds each step's
 * @param variation quadratic variation of ln M over the same interval, jumps included; models need not write it when
 *     the timeline does not ask for it
 * @param variance the model's variance state after the latest step, which a {@link RemainingVarianceMoments} is a function of;
 *     zero for models without one
 */
public record AssetPaths(double[] logReturn, double[] variation, double[] variance) {
    public static AssetPaths create() {
        return new AssetPaths(PathRows.create(), PathRows.create(), PathRows.create());
    }
}
