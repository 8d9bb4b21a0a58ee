package dev.cordillera.calibration.mixing;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Prices quotes under a lognormal-variance model by the mixing formula, on fixed grids and random numbers. */
public final class MixingQuoteSheetPricer implements QuoteSheetPricer {
    private static final double RELATIVE_STEP = 1e-7;

    /** The simulation does not resolve prices below this fraction of {@code sqrt(forward * strike)}. */
    private static final double PRICE_RESOLUTION = 1e-7;

    private final Underlying asset;
    private final MixingSimulation plan;

    // Caches the last prices: the finest simulation costs as much as a whole search, and both the SIMULATED_FIT warning
    // and the report need it.
    private @Nullable AssetModel cachedModel;
    private double[] prices = {};

    public MixingQuoteSheetPricer(CalibrationTask task, AssetModel typical, MixingSimulation.MixingSettings settings) {
        this.asset = task.asset();
        this.plan = new MixingSimulation(
                task.sheet().onClock(asset.axis().clock()), process(typical), settings, task.execution());
    }

    @Override
    public double[] values(AssetModel model) {
        if (!model.equals(cachedModel)) {
            prices = plan.prices(process(model));
            cachedModel = model;
        }
        if (!Arrays.stream(prices).allMatch(Double::isFinite)) {
            throw new NoConvergence("", "its simulation overflows");
        }
        return prices.clone();
    }

    @Override
    public double resolution() {
        return PRICE_RESOLUTION;
    }

    @Override
    public double[][] gradient(AssetModel model, double[] values, int[] parameters) {
        List<ModelParameter> all = model.parameters();
        double[] steps = IntStream.of(parameters)
                .mapToDouble(index -> all.get(index).bump(RELATIVE_STEP))
                .toArray();
        double[][] rows = changes(
                model,
                values,
                IntStream.range(0, steps.length)
                        .mapToObj(j -> model.shifted(parameters[j], steps[j]))
                        .toList());
        for (int j = 0; j < rows.length; j++) {
            MathArrays.scaleInPlace(1 / steps[j], rows[j]);
        }
        return rows;
    }

    @Override
    public double[][] changes(AssetModel model, double[] values, List<AssetModel> bumped) {
        double[][] rows = plan.pricesAndChanges(
                process(model), bumped.stream().map(this::process).toList());
        return Arrays.copyOfRange(rows, 1, rows.length);
    }

    private LogVarianceProcess process(AssetModel model) {
        return ((LognormalVarianceModel) model).process(asset);
    }
}
