package dev.cordillera.paths;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Steps one asset whose price's Brownian motion W has a drift, by shifting the normals of its stepper. With factor drivers
 * Z(k) and loadings l(k), {@code W = sum l(k) Z(k) + sqrt(1 - sum l(k)^2) Z}, and each driver takes the drift times its loading.
 */
public final class DriftedStepper implements Stepper {
    private final Stepper undrifted;
    private final TimeGrid grid;
    private final double[] drifts;
    private final SingleAssetShocks shifted;

    public DriftedStepper(Stepper undrifted, TimeGrid grid, double[] factorLoadings, double drift) {
        this.undrifted = undrifted;
        this.grid = grid;
        this.drifts = driverDrifts(factorLoadings, drift);
        this.shifted = new SingleAssetShocks(factorLoadings.length);
    }

    /** The drift of the spot's own driver, and then that of each factor's. */
    public static double[] driverDrifts(double[] factorLoadings, double drift) {
        double explained =
                Arrays.stream(factorLoadings).map(loading -> loading * loading).sum();
        return DoubleStream.concat(
                        DoubleStream.of(Math.sqrt(Math.max(1 - explained, 0))), Arrays.stream(factorLoadings))
                .map(loading -> drift * loading)
                .toArray();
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
        PathRows.affine(shifted.spot(0), 1, shocks.spot(0), drifts[0] * root);
        for (int k = 0; k + 1 < drifts.length; k++) {
            PathRows.affine(shifted.factor(k), 1, shocks.factor(k), drifts[k + 1] * root);
        }
        undrifted.advance(step, shifted, assets);
    }
}
