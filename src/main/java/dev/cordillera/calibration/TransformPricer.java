package dev.cordillera.calibration;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.pricing.fourier.FourierSlice;
import dev.cordillera.pricing.fourier.FourierSlice.Evaluation;
import dev.cordillera.pricing.fourier.SlicePrices;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices a sheet from the model's characteristic function. Each expiry keeps the nodes of the last point at which a
 * gradient was taken, and gets new ones whenever they would miss the tolerance, so every value is accurate.
 */
final class TransformPricer implements SheetPricer {
    /** The error wanted of a price, as a share of the forward. */
    private static final double TOLERANCE = 1e-12;
    /** A model that cannot be priced better than this is not fitted. */
    private static final double WORST_ERROR = 1e-6;

    /** A sheet with more quotes or expiries than these keeps no nodes, which take a few kilobytes per quote. */
    private static final int KEPT_QUOTES = 8_000;

    private static final int KEPT_EXPIRIES = 400;

    private final FitTask task;
    private final List<QuoteSlice> slices;
    private final boolean keeps;
    private final @Nullable FourierSlice[] nodes;
    private final @Nullable Evaluation[] latest;
    private @Nullable AssetModel latestModel;

    TransformPricer(FitTask task) {
        this.task = task;
        this.slices = task.sheet().slices();
        this.keeps = task.sheet().size() <= KEPT_QUOTES && slices.size() <= KEPT_EXPIRIES;
        this.nodes = new FourierSlice[slices.size()];
        this.latest = new Evaluation[slices.size()];
    }

    @Override
    public double[] values(AssetModel model) {
        CharacteristicFunction law = law(model);
        double[] values = new double[task.sheet().size()];
        int at = 0;
        for (int s = 0; s < slices.size(); s++) {
            QuoteSlice slice = slices.get(s);
            SlicePrices prices = evaluate(model, law, s).prices();
            for (int i = 0; i < slice.size(); i++) {
                if (!(prices.error(i) <= WORST_ERROR)) {
                    throw new NoConvergence(
                            "",
                            "the transform cannot price the expiry at "
                                    + task.asset().axis().describe(slice.years()));
                }
                values[at++] = slice.forward() * prices.timeValue(i);
            }
        }
        return values;
    }

    @Override
    public double[][] gradient(AssetModel model, double[] values, int[] parameters) {
        CharacteristicFunction law = law(model);
        double[][] rows = new double[parameters.length][values.length];
        int at = 0;
        for (int s = 0; s < slices.size(); s++) {
            QuoteSlice slice = slices.get(s);
            Evaluation evaluation = evaluate(model, law, s);
            nodes[s] = keeps ? evaluation.slice() : null;
            double[][] gradient = evaluation.gradient(model, task.asset(), parameters);
            for (int j = 0; j < rows.length; j++) {
                for (int i = 0; i < slice.size(); i++) {
                    rows[j][at + i] = slice.forward() * gradient[j][i];
                }
            }
            at += slice.size();
        }
        return rows;
    }

    private Evaluation evaluate(AssetModel model, CharacteristicFunction law, int expiry) {
        task.execution().checkpoint();
        if (!model.equals(latestModel)) {
            Arrays.fill(latest, null);
            latestModel = model;
        }
        Evaluation evaluation = latest[expiry];
        if (evaluation == null) {
            FourierSlice known = nodes[expiry];
            evaluation = (known == null ? prepare(law, slices.get(expiry)) : known).evaluate(law);
            latest[expiry] = keeps ? evaluation : null;
        }
        return evaluation;
    }

    private FourierSlice prepare(CharacteristicFunction law, QuoteSlice slice) {
        double[] strikes = slice.strikes();
        Arrays.setAll(strikes, i -> strikes[i] / slice.forward());
        return FourierSlice.prepare(law, 0, slice.years(), strikes, TOLERANCE, task.execution());
    }

    private CharacteristicFunction law(AssetModel model) {
        Dynamics dynamics = model.dynamics(task.asset());
        return dynamics.find(CharacteristicFunction.class)
                .orElseThrow(() -> new UnsupportedCombination(
                        "",
                        dynamics.reasonForLacking(CharacteristicFunction.class)
                                .orElse("the model has no characteristic function")));
    }
}
