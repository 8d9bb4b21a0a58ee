package dev.cordillera.calibration;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.pricing.fourier.FourierSlice;
import dev.cordillera.pricing.fourier.FourierSlice.SliceEvaluation;
import dev.cordillera.pricing.fourier.SlicePrices;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices quotes by Fourier inversion of the model's characteristic function. Each expiry reuses the quadrature nodes of
 * the last point at which a gradient was taken, and gets new ones whenever they would miss the tolerance.
 */
final class FourierQuoteSheetPricer implements QuoteSheetPricer {
    /** The error wanted of a price, as a share of the forward. */
    private static final double TOLERANCE = 1e-12;
    /** A model that cannot be priced better than this is not fitted. */
    private static final double MAX_ERROR = 1e-6;

    /** With more quotes or expiries than these, the nodes are not cached: they take a few kilobytes per quote. */
    private static final int MAX_CACHED_QUOTES = 8_000;

    private static final int MAX_CACHED_EXPIRIES = 400;

    private final CalibrationTask task;
    private final List<QuoteSlice> slices;
    private final boolean cachesNodes;
    private final @Nullable FourierSlice[] nodes;
    private final @Nullable SliceEvaluation[] latest;
    private @Nullable AssetModel latestModel;

    FourierQuoteSheetPricer(CalibrationTask task) {
        this.task = task;
        this.slices = task.sheet().slices();
        this.cachesNodes = task.sheet().size() <= MAX_CACHED_QUOTES && slices.size() <= MAX_CACHED_EXPIRIES;
        this.nodes = new FourierSlice[slices.size()];
        this.latest = new SliceEvaluation[slices.size()];
    }

    @Override
    public double[] values(AssetModel model) {
        CharacteristicFunction characteristicFunction = characteristicFunction(model);
        double[] values = new double[task.sheet().size()];
        int offset = 0;
        for (int s = 0; s < slices.size(); s++) {
            QuoteSlice slice = slices.get(s);
            SlicePrices prices = evaluate(model, characteristicFunction, s).prices();
            for (int i = 0; i < slice.size(); i++) {
                if (!(prices.error(i) <= MAX_ERROR)) {
                    throw new NoConvergence(
                            "",
                            "the transform cannot price the expiry at "
                                    + task.asset().axis().describe(slice.years()));
                }
                values[offset++] = slice.forward() * prices.timeValue(i);
            }
        }
        return values;
    }

    @Override
    public double[][] gradient(AssetModel model, double[] values, int[] parameters) {
        CharacteristicFunction characteristicFunction = characteristicFunction(model);
        double[][] rows = new double[parameters.length][values.length];
        int offset = 0;
        for (int s = 0; s < slices.size(); s++) {
            QuoteSlice slice = slices.get(s);
            SliceEvaluation evaluation = evaluate(model, characteristicFunction, s);
            nodes[s] = cachesNodes ? evaluation.slice() : null;
            double[][] gradient = evaluation.gradient(model, task.asset(), parameters);
            for (int j = 0; j < rows.length; j++) {
                for (int i = 0; i < slice.size(); i++) {
                    rows[j][offset + i] = slice.forward() * gradient[j][i];
                }
            }
            offset += slice.size();
        }
        return rows;
    }

    private SliceEvaluation evaluate(AssetModel model, CharacteristicFunction characteristicFunction, int expiry) {
        task.execution().checkpoint();
        if (!model.equals(latestModel)) {
            Arrays.fill(latest, null);
            latestModel = model;
        }
        SliceEvaluation evaluation = latest[expiry];
        if (evaluation == null) {
            FourierSlice cached = nodes[expiry];
            evaluation = (cached == null ? prepare(characteristicFunction, slices.get(expiry)) : cached)
                    .evaluate(characteristicFunction);
            latest[expiry] = cachesNodes ? evaluation : null;
        }
        return evaluation;
    }

    private FourierSlice prepare(CharacteristicFunction characteristicFunction, QuoteSlice slice) {
        double[] strikes = slice.strikes();
        Arrays.setAll(strikes, i -> strikes[i] / slice.forward());
        return FourierSlice.prepare(characteristicFunction, 0, slice.years(), strikes, TOLERANCE, task.execution());
    }

    private CharacteristicFunction characteristicFunction(AssetModel model) {
        Dynamics dynamics = model.dynamicsOnClock(task.asset());
        return dynamics.find(CharacteristicFunction.class)
                .orElseThrow(() -> new UnsupportedCombination(
                        "",
                        dynamics.reasonForLacking(CharacteristicFunction.class)
                                .orElse("the model has no characteristic function")));
    }
}
