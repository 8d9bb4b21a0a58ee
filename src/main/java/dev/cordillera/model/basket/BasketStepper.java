package dev.cordillera.model.basket;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps the members in turn, passing each its correlated shocks as if it were simulated alone. */
final class BasketStepper implements Stepper {
    private final List<BasketMember> members;
    private final List<DiscretisedModel> models;
    private final CorrelationLoadings loadings;
    private final Stepper[] steppers;
    private final double[][] independent;
    private final AssetPaths[] singleAsset = new AssetPaths[1];
    private final MemberShocks memberShocks = new MemberShocks();

    BasketStepper(List<BasketMember> members, List<DiscretisedModel> models, CorrelationLoadings loadings) {
        this.members = members;
        this.models = models;
        this.loadings = loadings;
        this.steppers = models.stream().map(model -> model.steppers().get()).toArray(Stepper[]::new);
        this.independent = new double[steppers.length][];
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
        memberShocks.basket = shocks;
        memberShocks.firstSource = 0;
        for (int j = 0; j < steppers.length; j++) {
            loadings.correlate(j, independent, memberShocks.spot);
            if (models.get(j).factorDrivers() > 0) {
                rotateToDrivers(members.get(j).factorCorrelation(), shocks.factor(factorDriver++));
            }
            singleAsset[0] = assets[j];
            steppers[j].advance(step, memberShocks, singleAsset);
            memberShocks.firstSource += models.get(j).uniformSources();
        }
    }

    /**
     * Rotates the spot's total shock S and an independent normal Z into the variance driver {@code rho S + r Z} and the
     * orthogonal spot driver {@code r S - rho Z}, where {@code r = sqrt(1 - rho^2)}.
     */
    private void rotateToDrivers(double rho, double[] own) {
        double rhoComplement = Math.sqrt(1 - rho * rho);
        double[] spot = memberShocks.spot;
        double[] factor = memberShocks.factor;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double totalShock = spot[p];
            double ownShock = own[p];
            factor[p] = rho * totalShock + rhoComplement * ownShock;
            spot[p] = rhoComplement * totalShock - rho * ownShock;
        }
    }

    private static final class MemberShocks implements Shocks {
        final double[] spot = PathRows.create();
        final double[] factor = PathRows.create();

        @Nullable
        Shocks basket;

        int firstSource;

        @Override
        public double[] spot(int index) {
            return spot;
        }

        @Override
        public double[] factor(int index) {
            return factor;
        }

        @Override
        public void uniforms(int source, int rank, double[] out) {
            Objects.requireNonNull(basket).uniforms(firstSource + source, rank, out);
        }
    }
}
