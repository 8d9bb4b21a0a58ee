package dev.cordillera.model.heston.grid;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.heston.grid.VarianceGridLayout.NodeToNodeStep;
import dev.cordillera.model.heston.grid.VarianceGridLayout.StepWithJumps;
import dev.cordillera.model.heston.grid.VarianceNodes.VarianceNodeRange;
import dev.cordillera.model.heston.grid.VarianceTransitionMatrix.LaplaceWeightedMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Computes {@code ln E exp(-s sum r^2)} by backward recursion: each step's matrix is applied, last first, to 1. */
final class BackwardLaplaceRecursion implements UnaryOperator<ComplexArray> {
    /** Entries this far below the largest are dropped, which keeps products clear of subnormal numbers. */
    private static final double NEGLIGIBLE = 1e-100;

    private final VarianceGridLayout layout;
    private final Execution execution;
    private final List<VarianceTransitionMatrix> transitions = new ArrayList<>();
    private final int lastNodes;

    /**
     * Builds the transitions.
     *
     * @param stretch a factor on the spacing of the nodes
     * @param gaussPoints for the integral of the variance over a period
     */
    BackwardLaplaceRecursion(VarianceGridLayout layout, double stretch, int gaussPoints, Execution execution) {
        this.layout = layout;
        this.execution = execution;
        Map<VarianceNodeRange, VarianceNodes> nodes = new HashMap<>();
        Function<VarianceNodeRange, VarianceNodes> nodesOf =
                span -> nodes.computeIfAbsent(span, key -> VarianceNodes.over(key, stretch));
        Map<NodeToNodeStep, VarianceTransitionMatrix> built = new HashMap<>();
        for (StepWithJumps distinctStep : layout.distinctSteps()) {
            execution.checkpoint();
            transitions.add(built.computeIfAbsent(distinctStep.move(), move -> {
                VarianceNodeRange from = move.from();
                VarianceNodes start =
                        from == null ? VarianceNodes.at(move.step().process().v0()) : nodesOf.apply(from);
                return new VarianceTransitionMatrix(move.step(), start, nodesOf.apply(move.to()), gaussPoints);
            }));
        }
        StepWithJumps last = layout.distinctSteps().get(layout.sequence()[layout.sequence().length - 1]);
        lastNodes = nodesOf.apply(last.move().to()).count();
    }

    @Override
    public ComplexArray apply(ComplexArray s) {
        ComplexArray logs = ComplexArray.zeros(s.length());
        execution.forEach(s.length(), j -> logs.set(j, logLaplace(s.get(j))));
        return logs;
    }

    private Complex logLaplace(Complex s) {
        LaplaceWeightedMatrix[] matrices = new LaplaceWeightedMatrix[transitions.size()];
        Arrays.setAll(
                matrices,
                k -> transitions
                        .get(k)
                        .weighted(s, layout.distinctSteps().get(k).addedMixture()));
        ComplexArray value = ComplexArray.zeros(lastNodes);
        Arrays.fill(value.re(), 1);
        double logScale = 0;
        long doublings = 0;
        for (int i = layout.sequence().length - 1; i >= 0; i--) {
            LaplaceWeightedMatrix matrix = matrices[layout.sequence()[i]];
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
