package dev.cordillera.contract.scripted;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PeriodRun.Reduction;
import dev.cordillera.payoff.Sorting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Turns a script's terms, at one observation of one event, into nodes of a payoff's graph. A number or a condition is a
 * list of one.
 *
 * @param inputs the values of names other than parameters
 * @param known bounds that some terms are known to keep on the paths that matter: those within a guard, or not stopped.
 *     Holding a term to them changes nothing there, and shows that {@code x < 1 ? x : 1} is bounded
 */
record ScriptEvaluator(Function<ScriptTerm, List<Expression>> inputs, Map<ScriptTerm, Bounds> known, String pointer) {
    /** Higher whole powers go through the logarithm. */
    private static final int MOST_MULTIPLIED_POWER = 1024;

    static boolean isIndex(double index, int length) {
        return index >= 0 && index < length && index == Math.rint(index);
    }

    static String indexRule(int length) {
        return "an index of this list is a whole number from 0 to " + (length - 1);
    }

    ScriptEvaluator at(String field) {
        return new ScriptEvaluator(inputs, known, field);
    }

    Expression single(ScriptTerm term) {
        return values(term).get(0);
    }

    /** The same on the paths where a condition has this outcome. */
    ScriptEvaluator given(ScriptTerm condition, boolean outcome) {
        List<ScriptTerm> sides = condition.arguments;
        return switch (condition.function) {
            case NOT -> given(sides.get(0), !outcome);
            case AND -> outcome ? given(sides.get(0), true).given(sides.get(1), true) : this;
            case OR -> outcome ? this : given(sides.get(0), false).given(sides.get(1), false);
            case LESS, AT_MOST -> ordered(sides.get(outcome ? 0 : 1), sides.get(outcome ? 1 : 0));
            case GREATER, AT_LEAST -> ordered(sides.get(outcome ? 1 : 0), sides.get(outcome ? 0 : 1));
            default -> this;
        };
    }

    /** Only a comparison with a written number or a parameter teaches anything. */
    private ScriptEvaluator ordered(ScriptTerm low, ScriptTerm high) {
        if ((low.function == ScriptFunction.NUMBER) == (high.function == ScriptFunction.NUMBER)) {
            return this;
        }
        boolean capped = high.function == ScriptFunction.NUMBER;
        Map<ScriptTerm, Bounds> more = new HashMap<>(known);
        more.merge(
                capped ? low : high,
                capped ? Bounds.of(null, high.number) : Bounds.of(low.number, null),
                (before, now) -> new Bounds(now.clamp(before.floor()), now.clamp(before.cap())));
        return new ScriptEvaluator(inputs, more, pointer);
    }

    /** Forgets what a change to a variable may have made untrue. */
    ScriptEvaluator afterAssignment() {
        Map<ScriptTerm, Bounds> kept = new HashMap<>(known);
        kept.keySet().removeIf(term -> term.readsVariables);
        return new ScriptEvaluator(inputs, kept, pointer);
    }

    private List<Expression> values(ScriptTerm term) {
        List<Expression> values = computed(term);
        Bounds bounds = known.get(term);
        return bounds == null || values.get(0).isConstant()
                ? values
                : List.of(values.get(0).clamp(bounds));
    }

    private List<Expression> computed(ScriptTerm term) {
        List<ScriptTerm> arguments = term.arguments;
        return switch (term.function) {
            case NUMBER -> List.of(Expression.constant(term.number));
            case VARIABLE, PERIOD, PERIODS, PRICE, PREVIOUS, INITIAL, PERFORMANCE -> inputs.apply(term);
            case LIST -> members(term);
            case INDEX -> List.of(member(values(arguments.get(0)), single(arguments.get(1))));
            case CHOOSE ->
                choice(term, outcome -> given(arguments.get(0), outcome).values(arguments.get(outcome ? 1 : 2)));
            case AND -> choice(term, outcome -> outcome ? values(arguments.get(1)) : List.of(Expression.ZERO));
            case OR -> choice(term, outcome -> outcome ? List.of(Expression.ONE) : values(arguments.get(1)));
            case MIN -> List.of(Reduction.MINIMUM.of(members(term)));
            case MAX -> List.of(Reduction.MAXIMUM.of(members(term)));
            case SUM -> List.of(Reduction.SUM.of(members(term)));
            case MEAN -> List.of(Reduction.SUM.of(members(term)).over(Expression.constant(arguments.get(0).type)));
            case SORTED -> Sorting.ascending(members(term));
            default -> {
                List<List<Expression>> operands =
                        arguments.stream().map(this::values).toList();
                yield each(
                        term,
                        i -> apply(
                                term.function,
                                operands.stream()
                                        .map(operand -> broadcast(operand, i))
                                        .toList()));
            }
        };
    }

    /** The members of its one list, or its several numbers. */
    private List<Expression> members(ScriptTerm term) {
        return term.arguments.stream()
                .flatMap(argument -> values(argument).stream())
                .toList();
    }

    private Expression member(List<Expression> list, Expression index) {
        if (!index.isConstant() || !isIndex(index.value(), list.size())) {
            throw new InvalidInput(
                    pointer,
                    indexRule(list.size())
                            + (index.isConstant()
                                    ? ", and one comes to " + Require.text(index.value())
                                    : " that depends on no price; choose among the members with ? : instead"));
        }
        return list.get((int) index.value());
    }

    /** A branch that no path takes is not evaluated, so it may hold an index that is out of range. */
    private List<Expression> choice(ScriptTerm term, Function<Boolean, List<Expression>> branch) {
        Expression condition = single(term.arguments.get(0));
        List<Expression> ifTrue = condition.isConstant(0) ? List.of(Expression.ZERO) : branch.apply(true);
        List<Expression> ifFalse = condition.isConstant(1) ? List.of(Expression.ZERO) : branch.apply(false);
        return each(term, i -> condition.choose(broadcast(ifTrue, i), broadcast(ifFalse, i)));
    }

    private static List<Expression> each(ScriptTerm term, IntFunction<Expression> member) {
        return IntStream.range(0, Math.max(term.type, 1)).mapToObj(member).toList();
    }

    private static Expression broadcast(List<Expression> values, int index) {
        return values.get(values.size() == 1 ? 0 : index);
    }

    private static Expression apply(ScriptFunction function, List<Expression> operands) {
        Expression a = operands.get(0);
        Expression b = operands.get(Math.min(1, operands.size() - 1));
        return switch (function) {
            case NEGATE -> a.times(-1);
            case ABS -> a.abs();
            case LN -> a.log();
            case EXP -> a.exp();
            case SQRT -> a.sqrt();
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case POW -> power(a, b);
            case CLAMP -> a.max(b).min(operands.get(2));
            case LESS -> b.above(a);
            case AT_MOST -> a.above(b).not();
            case GREATER -> a.above(b);
            case AT_LEAST -> b.above(a).not();
            case EQUAL -> a.above(b).max(b.above(a)).not();
            case UNEQUAL -> a.above(b).max(b.above(a));
            case NOT -> a.not();
            default -> throw new IllegalStateException(function + " does not act on each member");
        };
    }

    /** A negative number has only whole, constant powers. */
    private static Expression power(Expression base, Expression exponent) {
        double power = exponent.isConstant() ? exponent.value() : Double.NaN;
        if (power != Math.rint(power) || Math.abs(power) > MOST_MULTIPLIED_POWER) {
            return base.log().times(exponent).exp();
        }
        Expression product = Expression.ONE;
        Expression square = base;
        for (int bits = (int) Math.abs(power); bits > 0; bits /= 2) {
            product = bits % 2 == 1 ? product.times(square) : product;
            square = square.squared();
        }
        return power < 0 ? Expression.ONE.over(product) : product;
    }
}
