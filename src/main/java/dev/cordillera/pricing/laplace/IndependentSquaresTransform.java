package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The log Laplace transform of a sum of independent squared returns. Identical periods are evaluated once. */
final class IndependentSquaresTransform implements UnaryOperator<ComplexArray> {
    /** Lengths and drifts are compared in multiples of this, so that rounding does not tell periods apart. */
    private static final double RESOLUTION = 1e-13;

    private final List<IdenticalPeriods> groups;
    private final Execution execution;

    private record SquaredReturnKey(int period, long length, long drift) {}

    private record IdenticalPeriods(UnaryOperator<ComplexArray> logLaplace, int count) {}

    IndependentSquaresTransform(SquaredReturnTransform model, OpenPeriods periods, Execution execution) {
        double[] years = periods.years();
        double[] drifts = periods.drifts();
        Map<SquaredReturnKey, List<Integer>> periodsByKey = new LinkedHashMap<>();
        for (int i = 0; i < drifts.length; i++) {
            SquaredReturnKey periodKey = new SquaredReturnKey(
                    model.stationary() ? 0 : i,
                    Math.round(model.duration(years[i], years[i + 1]) / RESOLUTION),
                    Math.round(drifts[i] / RESOLUTION));
            periodsByKey.computeIfAbsent(periodKey, key -> new ArrayList<>()).add(i);
        }
        this.groups = periodsByKey.values().stream()
                .map(members -> {
                    int i = members.get(0);
                    return new IdenticalPeriods(model.logLaplace(years[i], years[i + 1], drifts[i]), members.size());
                })
                .toList();
        this.execution = execution;
    }

    @Override
    public ComplexArray apply(ComplexArray s) {
        ComplexArray sum = ComplexArray.zeros(s.length());
        for (IdenticalPeriods group : groups) {
            execution.checkpoint();
            ComplexArray one = group.logLaplace().apply(s);
            for (int j = 0; j < s.length(); j++) {
                sum.set(j, sum.get(j).plus(one.get(j).times(group.count())));
            }
        }
        return sum;
    }
}
