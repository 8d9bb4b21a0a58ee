package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The log transform of a sum of independent squared returns. Periods that are alike are evaluated once. */
final class IndependentSquares implements UnaryOperator<ComplexArray> {
    /** Lengths and drifts that differ by less than this differ by rounding. */
    private static final double GRAIN = 1e-13;

    private final List<Group> groups;
    private final Execution execution;

    private record Kind(int period, long length, long drift) {}

    private record Group(UnaryOperator<ComplexArray> logLaplace, int count) {}

    IndependentSquares(SquaredReturnTransform model, OpenPeriods periods, Execution execution) {
        double[] years = periods.years();
        double[] drifts = periods.drifts();
        Map<Kind, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < drifts.length; i++) {
            Kind kind = new Kind(
                    model.stationary() ? 0 : i,
                    Math.round((years[i + 1] - years[i]) / GRAIN),
                    Math.round(drifts[i] / GRAIN));
            alike.computeIfAbsent(kind, key -> new ArrayList<>()).add(i);
        }
        this.groups = alike.values().stream()
                .map(members -> {
                    int i = members.get(0);
                    return new Group(model.logLaplace(years[i], years[i + 1], drifts[i]), members.size());
                })
                .toList();
        this.execution = execution;
    }

    @Override
    public ComplexArray apply(ComplexArray s) {
        ComplexArray sum = ComplexArray.zeros(s.length());
        for (Group group : groups) {
            execution.checkpoint();
            ComplexArray one = group.logLaplace().apply(s);
            for (int j = 0; j < s.length(); j++) {
                sum.set(j, sum.get(j).plus(one.get(j).times(group.count())));
            }
        }
        return sum;
    }
}
