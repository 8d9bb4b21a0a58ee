package dev.cordillera.calibration;

import dev.cordillera.calibration.mixing.MixingPlan;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.LognormalVarianceModel;
import dev.cordillera.model.Parameter;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prices a sheet under a model of lognormal variance, on a frozen plan. */
final class MixingPricer implements SheetPricer {
    private static final double RELATIVE_STEP = 1e-7;

    private final Underlying asset;
    private final MixingPlan plan;

    // The finest plan costs as much as a whole search, and both the warning on noise and the report read it.
    private @Nullable AssetModel priced;
    private double[] prices = {};

    MixingPricer(FitTask task, AssetModel typical, MixingPlan.Effort effort) {
        this.asset = task.asset();
        this.plan = new MixingPlan(task.sheet(), process(typical), effort, task.execution());
    }

    @Override
    public double[] values(AssetModel model) {
        if (!model.equals(priced)) {
            prices = plan.prices(process(model));
            priced = model;
        }
        if (!Arrays.stream(prices).allMatch(Double::isFinite)) {
            throw new NoConvergence("", "its simulation overflows");
        }
        return prices.clone();
    }

    @Override
    public double resolution() {
        return 1e-7;
    }

    @Override
    public double[][] gradient(AssetModel model, double[] values, int[] parameters) {
        List<Parameter> all = model.parameters();
        List<LogVarianceProcess> neighbours = new ArrayList<>();
        double[] steps = new double[parameters.length];
        for (int j = 0; j < parameters.length; j++) {
            steps[j] = all.get(parameters[j]).step(RELATIVE_STEP);
            neighbours.add(process(model.shifted(parameters[j], steps[j])));
        }
        double[][] changes = plan.pricesAndChanges(process(model), neighbours);
        double[][] rows = new double[parameters.length][];
        Arrays.setAll(
                rows,
                j -> Arrays.stream(changes[j + 1])
                        .map(change -> change / steps[j])
                        .toArray());
        return rows;
    }

    private LogVarianceProcess process(AssetModel model) {
        return ((LognormalVarianceModel) model).process(asset);
    }
}
