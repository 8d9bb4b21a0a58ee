package dev.cordillera.payoff;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/**
 * Finds the largest step that one condition is written to make in a value, such as the amount of a digital. No path has to
 * reach that condition. Where a step's size depends on the paths it counts at its least, so that a loose cap or a large
 * starting value for a minimum is not taken for a jump.
 */
final class DiscontinuityAnalysis {
    private final IdentityHashMap<Expression, Double> jumps = new IdentityHashMap<>();

    private DiscontinuityAnalysis() {}

    /** The jump of each root. The nodes list operands before their users. */
    static List<Double> of(List<Expression> nodes, List<Expression> roots) {
        DiscontinuityAnalysis analysis = new DiscontinuityAnalysis();
        for (Expression node : nodes) {
            double width = node.range().cap() - node.range().floor();
            double jump = Math.min(analysis.jump(node), width);
            // A branch that is not taken may overflow, or not be a number.
            analysis.jumps.put(node, jump < Float.MAX_VALUE ? jump : 0);
        }
        return roots.stream().map(analysis::known).toList();
    }

    private double known(Expression node) {
        return Objects.requireNonNull(jumps.get(node));
    }

    private double jump(Expression node) {
        if (node.operands.isEmpty()) {
            return 0;
        }
        Expression first = node.operands.get(0);
        Expression last = node.operands.get(node.operands.size() - 1);
        return switch (node.operation) {
            case GREATER -> 1;
            case AFFINE -> Math.abs(node.p) * known(first);
            case ADD -> Math.max(known(first), Math.abs(node.p) * known(last));
            case MULTIPLY ->
                Math.max(known(first) * gap(last, Expression.ZERO), known(last) * gap(first, Expression.ZERO));
            case MIN, MAX -> Math.min(known(first), known(last));
            case CLAMP, ABS -> known(first);
            case SELECT -> {
                Expression ifTrue = node.operands.get(1);
                yield Math.max(gap(ifTrue, last), Math.max(known(ifTrue), known(last)));
            }
            default -> 0;
        };
    }

    /** The least distance between two values. */
    private static double gap(Expression one, Expression other) {
        double gap = Math.max(
                one.range().floor() - other.range().cap(),
                other.range().floor() - one.range().cap());
        return gap > 0 ? gap : 0;
    }
}
