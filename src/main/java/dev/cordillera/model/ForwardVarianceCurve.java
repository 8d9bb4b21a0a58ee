package dev.cordillera.model;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.ModelParameter.Domain;
import java.util.List;
import java.util.stream.IntStream;

/** A model's {@code forwardVariances} field: its checks, its function of time and its parameters. */
record ForwardVarianceCurve(List<ForwardVariance> points) {
    private static final String FIELD = "forwardVariances";

    static void check(List<ForwardVariance> points) {
        Require.size(points, 1, Limits.CURVE_POINTS, FIELD);
        for (int i = 1; i < points.size(); i++) {
            Require.that(
                    YearFractions.before(
                            points.get(i - 1).endYears(), points.get(i).endYears()),
                    FIELD + "/" + i + "/endYears",
                    "must be later than the one before it");
        }
    }

    /** The curve as a function of years from the asset's valuation time, which a scenario may have rolled forward. */
    StepFunction fromValuationTime(Underlying asset) {
        double[] breaks = points.stream()
                .limit(points.size() - 1L)
                .mapToDouble(ForwardVariance::endYears)
                .toArray();
        double[] levels = points.stream().mapToDouble(ForwardVariance::variance).toArray();
        return asset.axis().onClock(new StepFunction(breaks, levels));
    }

    List<ModelParameter> parameters() {
        return IntStream.range(0, points.size())
                .mapToObj(i -> new ModelParameter(
                        FIELD + "/" + i + "/variance", points.get(i).variance(), Domain.VARIANCE))
                .toList();
    }

    /** The same intervals, with variances read from {@code values[offset]} onwards. */
    List<ForwardVariance> with(double[] values, int offset) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> new ForwardVariance(points.get(i).endYears(), values[offset + i]))
                .toList();
    }
}
