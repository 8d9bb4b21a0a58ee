package dev.cordillera.model.heston.grid;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.heston.grid.Layout.Leg;
import dev.cordillera.model.heston.grid.Layout.Move;
import dev.cordillera.model.heston.grid.Transition.Weighted;
import dev.cordillera.model.heston.grid.VarianceNodes.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Computes {@code ln E exp(-s sum r^2)} by backward recursion: each step's matrix is applied, last first, to 1. */
final class Recursion implements UnaryOperator<ComplexArray> {
    /** Entries this far below the largest are dropped, which keeps products clear of subnormal numbers. */
    private static final double NEGLIGIBLE = 1e-100;

    private final Layout layout;
    private final Execution execution;
    private final List<Transition> transitions = new ArrayList<>();
    private final int lastNodes;

    /**
     * Builds the transitions.
     *
     * @param stretch a factor on the spacing of the nodes
     * @param gaussPoints for the integral of the variance over a period
     */
    Recursion(Layout layout, double stretch, int gaussPoints, Execution execution) {
        this.layout = layout;
        this.execution = execution;
        Map<Span, VarianceNodes> nodes = new HashMap<>();
        Function<Span, VarianceNodes> nodesOf =
                span -> nodes.computeIfAbsent(span, key -> VarianceNodes.over(key, stretch));
        Map<Move, Transition> built = new HashMap<>();
        for (Leg leg : layout.legs()) {
            execution.checkpoint();
            transitions.add(built.computeIfAbsent(leg.move(), move -> {
                Span from = move.from();
                VarianceNodes start =
                        from == null ? VarianceNodes.at(move.step().process().v0()) : nodesOf.apply(from);
                return new Transition(move.step(), start, nodesOf.apply(move.to()), gaussPoints);
            }));
        }
        Leg last = layout.legs().get(layout.sequence()[layout.sequence().length - 1]);
        lastNodes = nodesOf.apply(last.move().to()).count();
    }

    @Override
    public ComplexArray apply(ComplexArray s) {
        ComplexArray logs = ComplexArray.zeros(s.length());
        execution.forEach(s.length(), j -> logs.set(j, logLaplace(s.get(j))));
        return logs;
    }

    private Complex logLaplace(Complex s) {
        Weighted[] matrices = new Weighted[transitions.size()];
        Arrays.setAll(
                matrices,
                k -> transitions.get(k).weighted(s, layout.legs().get(k).additions()));
        ComplexArray value = ComplexArray.zeros(lastNodes);
        Arrays.fill(value.re(), 1);
        double logScale = 0;
        long doublings = 0;
        for (int i = layout.sequence().length - 1; i >= 0; i--) {
            Weighted matrix = matrices[layout.sequence()[i]];
            value = matrix.times(value);
            logScale += matrix.logScale();
            doublings += rescale(value);
        }
        return value.get(0).log().plus(logScale + doublings * StrictMath.log(2));
    }

    /** Divides by the power of two that brings the largest entry near 1, and returns its exponent. */
    private static int rescale(ComplexArray value) {
        double[] re = value.re();
        double[] im = value.im();
        double largest = Double.MIN_NORMAL;
        for (int k = 0; k < re.length; k++) {
            double size = Math.abs(re[k]) + Math.abs(im[k]);
            largest = size > largest ? size : largest;
        }
        int exponent = Math.getExponent(largest);
        double inverse = Math.scalb(1.0, -exponent);
        for (int k = 0; k < re.length; k++) {
            double factor = Math.abs(re[k]) + Math.abs(im[k]) < NEGLIGIBLE * largest ? 0 : inverse;
            re[k] *= factor;
            im[k] *= factor;
        }
        return exponent;
    }
}
