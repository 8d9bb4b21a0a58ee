package dev.cordillera.model.basket;

import dev.cordillera.model.dynamics.BasketMember;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps the members in turn, showing each the basket's shocks as if they were its own. */
final class BasketStepper implements Stepper {
    private final List<BasketMember> members;
    private final List<PathModel> models;
    private final Loadings loadings;
    private final Stepper[] steppers;
    private final double[][] independent;
    private final AssetPaths[] one = new AssetPaths[1];
    private final MemberShocks memberShocks = new MemberShocks();

    BasketStepper(List<BasketMember> members, List<PathModel> models, Loadings loadings) {
        this.members = members;
        this.models = models;
        this.loadings = loadings;
        this.steppers = models.stream().map(model -> model.steppers().get()).toArray(Stepper[]::new);
        this.independent = new double[steppers.length][];
    }

    @Override
    public void reset(AssetPaths[] assets) {
        for (int j = 0; j < steppers.length; j++) {
            one[0] = assets[j];
            steppers[j].reset(one);
        }
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        for (int j = 0; j < steppers.length; j++) {
            independent[j] = shocks.brownian(j);
        }
        int factorDriver = steppers.length;
        memberShocks.basket = shocks;
        memberShocks.firstSource = 0;
        for (int j = 0; j < steppers.length; j++) {
            loadings.correlate(j, independent, memberShocks.spot);
            if (models.get(j).factorDrivers() > 0) {
                separate(members.get(j).factorCorrelation(), shocks.brownian(factorDriver++));
            }
            one[0] = assets[j];
            steppers[j].advance(step, memberShocks, one);
            memberShocks.firstSource += models.get(j).uniformSources();
        }
    }

    /** Rotates the spot's whole shock and the member's own into its factor driver and what is independent of that. */
    private void separate(double rho, double[] own) {
        double rest = Math.sqrt(1 - rho * rho);
        double[] spot = memberShocks.spot;
        double[] factor = memberShocks.factor;
        for (int p = 0; p < Rows.SIZE; p++) {
            double whole = spot[p];
            double extra = own[p];
            factor[p] = rho * whole + rest * extra;
            spot[p] = rest * whole - rho * extra;
        }
    }

    private static final class MemberShocks implements Shocks {
        final double[] spot = Rows.create();
        final double[] factor = Rows.create();

        @Nullable
        Shocks basket;

        int firstSource;

        @Override
        public double[] brownian(int driver) {
            return driver == 0 ? spot : factor;
        }

        @Override
        public void uniforms(int source, int rank, double[] out) {
            Objects.requireNonNull(basket).uniforms(firstSource + source, rank, out);
        }
    }
}
