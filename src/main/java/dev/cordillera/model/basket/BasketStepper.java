package dev.cordillera.model.basket;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.Stepper;
import java.util.List;

/** Steps the members in turn, passing each its correlated shocks as if it were simulated alone. */
final class BasketStepper implements Stepper {
    private final double[][] rotations;
    private final List<DiscretisedModel> models;
    private final CorrelationLoadings loadings;
    private final Stepper[] steppers;
    private final double[][] independent;
    private final AssetPaths[] singleAsset = new AssetPaths[1];
    private final SingleAssetShocks memberShocks;

    BasketStepper(List<BasketMember> members, List<DiscretisedModel> models, CorrelationLoadings loadings) {
        this.rotations = members.stream()
                .map(member -> partialCorrelations(member.factorLoadings()))
                .toArray(double[][]::new);
        this.memberShocks = new SingleAssetShocks(
                models.stream().mapToInt(DiscretisedModel::factorDrivers).max().orElseThrow());
        this.models = models;
        this.loadings = loadings;
        this.steppers = models.stream().map(model -> model.steppers().get()).toArray(Stepper[]::new);
        this.independent = new double[steppers.length][];
    }

    /** Each factor driver's correlation with what the earlier ones leave of the spot's shock. */
    static double[] partialCorrelations(double[] loadings) {
        double[] correlations = new double[loadings.length];
        double left = 1;
        for (int k = 0; k < loadings.length; k++) {
            correlations[k] = left > 0 ? Math.max(-1, Math.min(loadings[k] / Math.sqrt(left), 1)) : 0;
            left -= loadings[k] * loadings[k];
        }
        return correlations;
    }

    @Override
    public void reset(AssetPaths[] assets) {
        for (int j = 0; j < steppers.length; j++) {
            singleAsset[0] = assets[j];
            steppers[j].reset(singleAsset);
        }
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        for (int j = 0; j < steppers.length; j++) {
            independent[j] = shocks.spot(j);
        }
        int factorDriver = 0;
        int firstSource = 0;
        for (int j = 0; j < steppers.length; j++) {
            loadings.correlate(j, independent, memberShocks.spot(0));
            for (int k = 0; k < models.get(j).factorDrivers(); k++) {
                rotateToDrivers(rotations[j][k], shocks.factor(factorDriver++), memberShocks.factor(k));
            }
            singleAsset[0] = assets[j];
            memberShocks.takeUniforms(shocks, firstSource);
            steppers[j].advance(step, memberShocks, singleAsset);
            firstSource += models.get(j).uniformSources();
        }
    }

    /**
     * Rotates the spot's total shock S and an independent normal Z into the variance driver {@code rho S + r Z} and the
     * orthogonal spot driver {@code r S - rho Z}, where {@code r = sqrt(1 - rho^2)}. That is the S of a further driver.
     */
    private void rotateToDrivers(double rho, double[] own, double[] factor) {
        double rhoComplement = Math.sqrt(1 - rho * rho);
        double[] spot = memberShocks.spot(0);
        for (int p = 0; p < PathRows.SIZE; p++) {
            double totalShock = spot[p];
            double ownShock = own[p];
            factor[p] = rho * totalShock + rhoComplement * ownShock;
            spot[p] = rhoComplement * totalShock - rho * ownShock;
        }
    }
}
