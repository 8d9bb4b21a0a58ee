package dev.cordillera.paths;

import java.util.Arrays;

/**
 * Steps one asset whose price's Brownian motion W has a drift, by shifting the normals of its stepper. With factor drivers
 * Z(k) and loadings l(k), {@code W = sum l(k) Z(k) + sqrt(1 - sum l(k)^2) Z}, and each driver takes the drift times its loading.
 */
public final class DriftedStepper implements Stepper {
    private final Stepper undrifted;
    private final TimeGrid grid;
    private final double spotDrift;
    private final double[] factorDrifts;
    private final SingleAssetShocks shifted;

    private DriftedStepper(Stepper undrifted, TimeGrid grid, double[] factorLoadings, double drift) {
        this.undrifted = undrifted;
        this.grid = grid;
        double explained =
                Arrays.stream(factorLoadings).map(loading -> loading * loading).sum();
        this.spotDrift = drift * Math.sqrt(Math.max(1 - explained, 0));
        this.factorDrifts =
                Arrays.stream(factorLoadings).map(loading -> drift * loading).toArray();
        this.shifted = new SingleAssetShocks(factorLoadings.length);
    }

    /**
     * The same model with the drift.
     *
     * @param model takes all of the Brownian motion from its one spot driver and its factor drivers
     */
    public static DiscretisedModel of(DiscretisedModel model, TimeGrid grid, double[] factorLoadings, double drift) {
        return model.decorated(stepper -> new DriftedStepper(stepper, grid, factorLoadings, drift));
    }

    @Override
    public void reset(AssetPaths[] assets) {
        undrifted.reset(assets);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        double root = Math.sqrt(grid.length(step));
        shifted.takeUniforms(shocks, 0);
        PathRows.affine(shifted.spot(0), 1, shocks.spot(0), spotDrift * root);
        for (int k = 0; k < factorDrifts.length; k++) {
            PathRows.affine(shifted.factor(k), 1, shocks.factor(k), factorDrifts[k] * root);
        }
        undrifted.advance(step, shifted, assets);
    }
}
