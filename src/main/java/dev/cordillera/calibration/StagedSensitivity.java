package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.Times;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.Parameter;
import dev.cordillera.model.ReferenceSmile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;

/**
 * How a forward-variance fit moves with the quotes through its first step: the reference smile, and then the curve. What
 * the later steps found is held, since their sampled objectives have flat valleys and no useful Jacobian.
 */
final class StagedSensitivity {
    /** A shift of volatility, small because the smile's parameters can move a thousand times as far. */
    private static final double SHIFT = 1e-6;

    private StagedSensitivity() {}

    static List<QuoteSensitivity.Expiry> of(FitTask task, ForwardVarianceModel fitted) {
        Surface surface = Surface.of(task.asset());
        double[] ends = fitted.forwardVariances().stream()
                .mapToDouble(ForwardVariance::endYears)
                .toArray();
        double[] contracts =
                Arrays.stream(ends).map(surface::logContractVariance).toArray();
        // Each stretch ends at an expiry, whose log contract depends on its own quotes alone.
        double[] rises = slopes(size -> Arrays.stream(ends)
                .map(Surface.of(task.asset().quotesShifted(expiry -> size))::logContractVariance)
                .toArray());
        List<double[]> smiles = ReferenceSmileStep.slopes(task, fitted, surface);
        BiFunction<ForwardVarianceModel, double[], ForwardVarianceModel> curve = VarianceCurveStep.near(task, fitted);
        List<QuoteSensitivity.Expiry> expiries = new ArrayList<>();
        for (QuoteSlice slice : task.sheet().slices()) {
            double[] smile = smiles.get(expiries.size());
            double[] slopes = slopes(size -> {
                double[] moved = new double[ends.length];
                Arrays.setAll(moved, i -> contracts[i] + (Times.same(ends[i], slice.years()) ? size * rises[i] : 0));
                return curve.apply(smileMoved(fitted, smile, size), moved).values();
            });
            expiries.add(new QuoteSensitivity.Expiry(
                    slice.years(), Arrays.stream(slopes).boxed().toList()));
        }
        return expiries;
    }

    /** The derivatives of some figures to the size of a shift. */
    static double[] slopes(DoubleFunction<double[]> figures) {
        double[] up = figures.apply(SHIFT);
        double[] down = figures.apply(-SHIFT);
        Arrays.setAll(up, i -> (up[i] - down[i]) / (2 * SHIFT));
        return up;
    }

    private static ForwardVarianceModel smileMoved(ForwardVarianceModel model, double[] slopes, double size) {
        Map<String, Double> values = new HashMap<>();
        for (Parameter parameter : model.parameters()) {
            if (parameter.name().startsWith(ReferenceSmile.PREFIX)) {
                values.put(parameter.name(), parameter.value() + size * slopes[values.size()]);
            }
        }
        return StagedFit.with(model, values);
    }
}
