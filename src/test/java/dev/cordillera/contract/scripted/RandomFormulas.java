package dev.cordillera.contract.scripted;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random expressions, each as text and as plain arithmetic on one path. It shares no code with the graph. */
final class RandomFormulas {
    static final List<String> VARIABLES = List.of("x", "y", "z");
    static final double PARAMETER = 0.95;

    private static final double[] NUMBERS = {0, 1, 1, 2, -1, 0.5, 0.9, 1.1, -0.05, 0.1, 3};

    /** A number is a list of one, and a condition is 1 or 0. */
    record PlainFormula(String text, Function<PlainState, double[]> values) {
        double at(PlainState state) {
            return values.apply(state)[0];
        }
    }

    /** What a script can read on one path. */
    static final class PlainState {
        final double[] variables = {0, 1, 0.5};
        double[] price = {};
        double[] previous = {};
        double[] initial = {};
        int period;
        int periods;

        /** Whether the path came so near a singularity or a tie that rounding may decide its payments. */
        boolean doubtful;
    }

    private final Random random;
    private final int assets;

    RandomFormulas(Random random, int assets) {
        this.random = random;
        this.assets = assets;
    }

    private static PlainFormula scalar(String text, ToDoubleFunction<PlainState> value) {
        return new PlainFormula(text, state -> new double[] {value.applyAsDouble(state)});
    }

    private PlainFormula constant() {
        double value = NUMBERS[random.nextInt(NUMBERS.length)];
        return scalar(value == Math.rint(value) ? "" + (int) value : "" + value, state -> value);
    }

    private PlainFormula variable() {
        int index = random.nextInt(VARIABLES.size());
        return scalar(VARIABLES.get(index), state -> state.variables[index]);
    }

    PlainFormula number(int depth) {
        return switch (random.nextInt(depth <= 0 ? 7 : 17)) {
            case 0 -> constant();
            case 1, 2 -> variable();
            case 3 ->
                List.of(
                                scalar("k", state -> PARAMETER),
                                scalar("period", state -> state.period),
                                scalar("periods", state -> state.periods))
                        .get(random.nextInt(3));
            case 4, 5 -> {
                PlainFormula list = list(depth - 1);
                int index = random.nextInt(assets);
                yield scalar(list.text + "[" + index + "]", state -> list.values.apply(state)[index]);
            }
            case 6, 7 -> total(List.of(list(depth - 1)), 4);
            case 8 ->
                total(
                        Stream.generate(() -> number(depth - 1))
                                .limit(random.nextInt(2, 4))
                                .toList(),
                        2);
            case 9 -> choice(condition(depth - 1), number(depth - 1), number(depth - 1));
            case 10 -> {
                // What is compared comes back in a branch, where the guard bounds it.
                PlainFormula compared = number(depth - 1);
                yield choice(comparison(compared, constant()), arithmetic(compared, number(0)), compared);
            }
            default -> arithmetic(number(depth - 1), number(depth - 1));
        };
    }

    private PlainFormula list(int depth) {
        return switch (random.nextInt(depth <= 0 ? 7 : 13)) {
            case 0 -> new PlainFormula("price", state -> state.price);
            case 1 -> new PlainFormula("previous", state -> state.previous);
            case 2 -> new PlainFormula("initial", state -> state.initial);
            case 3 -> new PlainFormula("(price / previous)", state -> ratios(state.price, state.previous));
            case 4, 5, 6 -> new PlainFormula("performance", state -> ratios(state.price, state.initial));
            case 7 -> {
                PlainFormula list = list(depth - 1);
                yield new PlainFormula(
                        "sorted(" + list.text + ")",
                        state ->
                                Arrays.stream(list.values.apply(state)).sorted().toArray());
            }
            case 8 -> {
                List<PlainFormula> members =
                        Stream.generate(() -> number(depth - 1)).limit(assets).toList();
                yield new PlainFormula(
                        "[" + texts(members) + "]",
                        state -> members.stream()
                                .mapToDouble(each -> each.at(state))
                                .toArray());
            }
            case 9 -> choice(condition(depth - 1), list(depth - 1), list(depth - 1));
            default -> arithmetic(list(depth - 1), random.nextBoolean() ? list(depth - 1) : number(depth - 1));
        };
    }

    private static double[] ratios(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(i -> above[i] / below[i])
                .toArray();
    }

    private static String texts(List<PlainFormula> formulas) {
        return formulas.stream().map(PlainFormula::text).collect(joining(", "));
    }

    private PlainFormula total(List<PlainFormula> arguments, int kinds) {
        int kind = random.nextInt(kinds);
        return scalar(List.of("min", "max", "sum", "mean").get(kind) + "(" + texts(arguments) + ")", state -> {
            var all = arguments.stream()
                    .flatMapToDouble(each -> Arrays.stream(each.values.apply(state)))
                    .summaryStatistics();
            return new double[] {all.getMin(), all.getMax(), all.getSum(), all.getAverage()}[kind];
        });
    }

    private static PlainFormula choice(PlainFormula condition, PlainFormula ifTrue, PlainFormula ifFalse) {
        return new PlainFormula(
                "(" + condition.text + " ? " + ifTrue.text + " : " + ifFalse.text + ")",
                state -> (condition.at(state) == 1 ? ifTrue : ifFalse).values.apply(state));
    }

    private PlainFormula arithmetic(PlainFormula a, PlainFormula b) {
        int power = random.nextInt(-2, 5);
        return switch (random.nextInt(17)) {
            case 0, 1 -> each("(%s + %s)", a, b, (u, v) -> u + v);
            case 2, 3, 4 -> each("(%s - %s)", a, b, (u, v) -> u - v);
            case 5, 6 -> each("(%s * %s)", a, b, (u, v) -> u * v);
            case 7, 8 -> each("(%s / %s)", a, b, (u, v) -> u / apartFromZero(v));
            case 9 -> each("(-%s)", a, a, (u, v) -> -u);
            case 10 -> each("abs(%s)", a, a, (u, v) -> Math.abs(u));
            case 11 -> each("ln(%s)", a, a, (u, v) -> Math.log(apartFromZero(u)));
            case 12 -> each("exp(%s)", a, a, (u, v) -> Math.exp(u));
            case 13 -> each("sqrt(%s)", a, a, (u, v) -> Math.sqrt(apartFromZero(u)));
            case 14 ->
                each("pow(%s, " + power + ")", a, a, (u, v) -> Math.pow(power < 0 ? apartFromZero(u) : u, power));
            case 15 -> each("pow(%s, %s)", a, b, (u, v) -> u > 0 ? Math.pow(apartFromZero(u), v) : Double.NaN);
            default ->
                random.nextBoolean()
                        ? each("clamp(%s, -k, 1.05)", a, a, (u, v) -> Math.min(Math.max(u, -PARAMETER), 1.05))
                        : each("clamp(%s, 0, abs(%s))", a, b, (u, v) -> Math.min(Math.max(u, 0), Math.abs(v)));
        };
    }

    private static double apartFromZero(double value) {
        return Math.abs(value) < 1e-3 ? Double.NaN : value;
    }

    private static PlainFormula each(String form, PlainFormula a, PlainFormula b, DoubleBinaryOperator operation) {
        return new PlainFormula(form.formatted(a.text, b.text), state -> {
            double[] first = a.values.apply(state);
            double[] second = b.values.apply(state);
            double[] result = new double[first.length];
            for (int i = 0; i < result.length; i++) {
                result[i] = operation.applyAsDouble(first[i], second[i % second.length]);
                state.doubtful |= !(Math.abs(result[i]) < 1e3);
            }
            return result;
        });
    }

    PlainFormula condition(int depth) {
        return switch (random.nextInt(depth <= 0 ? 4 : 8)) {
            case 0 -> comparison(number(depth), number(depth - 1));
            case 1 -> comparison(constant(), number(depth));
            case 2 -> comparison(variable(), constant());
            case 3 -> comparison(number(depth), constant());
            case 4 -> each("!%s", condition(depth - 1), scalar("", state -> 0), (u, v) -> 1 - u);
            case 5 -> each("(%s && %s)", condition(depth - 1), condition(depth - 1), Math::min);
            case 6 -> each("(%s || %s)", condition(depth - 1), condition(depth - 1), Math::max);
            default -> choice(condition(depth - 1), condition(depth - 1), scalar("true", state -> 1));
        };
    }

    private PlainFormula comparison(PlainFormula a, PlainFormula b) {
        int kind = random.nextInt(6);
        return scalar(
                "(" + a.text + " " + List.of("<", "<=", ">", ">=", "==", "!=").get(kind) + " " + b.text + ")",
                state -> {
                    double u = a.at(state);
                    double v = b.at(state);
                    state.doubtful |= u != v && Math.abs(u - v) < 1e-8;
                    return new boolean[] {u < v, u <= v, u > v, u >= v, u == v, u != v}[kind] ? 1 : 0;
                });
    }
}
