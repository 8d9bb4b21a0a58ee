package dev.cordillera.payoff;

import dev.cordillera.paths.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The nodes that some expressions depend on, operands before their users, and what can be read from them. */
public final class PayoffGraph {
    private static final Set<Operation> ROUGH =
            Set.of(Operation.GREATER, Operation.CLAMP, Operation.MIN, Operation.MAX, Operation.ABS);

    private final List<Expression> roots;
    private final List<Expression> nodes = new ArrayList<>();

    /** Walks without recursion, since a chain of sums is as deep as a schedule is long. */
    private PayoffGraph(List<Expression> roots) {
        this.roots = roots;
        IdentityHashMap<Expression, Boolean> listed = new IdentityHashMap<>();
        Deque<Expression> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Expression node = open.peek();
            Boolean done = listed.putIfAbsent(node, false);
            if (done == null) {
                for (int i = node.operands.size() - 1; i >= 0; i--) {
                    open.push(node.operands.get(i));
                }
            } else {
                open.pop();
                if (!done) {
                    listed.put(node, true);
                    nodes.add(node);
                }
            }
        }
    }

    public static PayoffGraph of(List<Expression> roots) {
        return new PayoffGraph(roots);
    }

    List<Expression> nodes() {
        return nodes;
    }

    /** The number of nodes, which its memory is proportional to. */
    public int size() {
        return nodes.size();
    }

    /** The operations on one path. A term of each step of continuous sampling counts once. */
    public double operations() {
        double operations = 0;
        for (Expression node : nodes) {
            PeriodRun periods = node.detail instanceof PeriodRun.RunReduction run ? run.periods() : node.periods;
            operations += periods != null && Double.isFinite(periods.count()) ? periods.count() : 1;
        }
        return operations;
    }

    /** Whether a value can change by a step when a path changes ever so little. */
    public boolean discontinuous() {
        return nodes.stream().anyMatch(node -> node.operation == Operation.GREATER);
    }

    /** Whether it has neither a jump nor a kink. */
    public boolean smooth() {
        return nodes.stream().noneMatch(node -> ROUGH.contains(node.operation));
    }

    /** What was given to {@link Expression#missingFixing}, for each such fixing that the values depend on. */
    public <T> List<T> missingFixings(Class<T> type) {
        return nodes.stream()
                .filter(node -> node.operation == Operation.MISSING_FIXING)
                .map(node -> type.cast(node.detail))
                .toList();
    }

    /** How fast each of the expressions can grow in size. */
    public List<TailGrowth> growths() {
        return GrowthAnalysis.of(nodes, roots);
    }

    /** The largest step that one condition is written to make in each of the expressions. */
    public List<Double> writtenJumps() {
        return DiscontinuityAnalysis.of(nodes, roots);
    }

    /** Levels, if an asset's returns are measured from one time more often than not; otherwise returns, or their squares. */
    Timeline.PathFeature focus() {
        Set<List<Object>> starts = new HashSet<>();
        Set<List<Object>> returns = new HashSet<>();
        boolean squares = false;
        for (Expression node : nodes) {
            if (node.operation == Operation.LOG_RETURN) {
                starts.add(List.of(Observables.asset(node), node.p));
                returns.add(List.of(Observables.asset(node), node.p, node.q));
            }
            squares |= node.isSquare();
        }
        if (2 * starts.size() <= returns.size()) {
            return Timeline.PathFeature.LEVELS;
        }
        return squares ? Timeline.PathFeature.SQUARES : Timeline.PathFeature.RETURNS;
    }
}
