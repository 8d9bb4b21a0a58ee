package dev.cordillera.payoff;

import static dev.cordillera.payoff.CompiledValue.START;

import dev.cordillera.payoff.CompiledValue.ValueKey;
import dev.cordillera.payoff.PayoffProgram.Instruction;
import dev.cordillera.payoff.PayoffProgram.ProgramOutput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a graph. Equal nodes are merged. Each value is computed at the first observation at which its operands are
 * known, and its row is reused after its last use. A constant is written to a row just before each use.
 */
final class PayoffCompiler {
    private static final Instruction[] NOTHING = {};

    /** The values computed in each period of a run, in order, and the totals that they go into. */
    private record PeriodLoop(
            int first, int last, List<CompiledValue> body, List<CompiledValue> borrowed, List<Integer> rows) {}

    private record PendingOutput(CompiledValue value, ProgramOutput output) {}

    private final double[] years;
    private final boolean[] needsLevel;
    private final boolean mergesConstants;
    private final Map<ValueKey, CompiledValue> values = new HashMap<>();
    private final Map<PeriodRun, PeriodLoop> loops = new LinkedHashMap<>();

    /** By time: the values to compute and the outputs to write, in order. */
    private final Map<Integer, List<Object>> work = new HashMap<>();

    private final Deque<Integer> freeRows = new ArrayDeque<>();
    private int rowCount;

    /**
     * Creates a compiler.
     *
     * @param mergesConstants false for a program whose form must not depend on whether two numbers round alike
     */
    PayoffCompiler(double[] observedYears, int assets, boolean mergesConstants) {
        this.mergesConstants = mergesConstants;
        this.years = observedYears;
        this.needsLevel = new boolean[assets];
        this.rowCount = PayoffProgram.INPUTS * assets;
    }

    PayoffProgram compile(List<ProgramOutput> outputs) {
        IdentityHashMap<Expression, CompiledValue> compiled = new IdentityHashMap<>();
        IdentityHashMap<Expression, List<ProgramOutput>> outputsOf = new IdentityHashMap<>();
        outputs.forEach(output -> outputsOf
                .computeIfAbsent(output.value(), value -> new ArrayList<>())
                .add(output));
        for (Expression node : PayoffGraph.of(
                        outputs.stream().map(ProgramOutput::value).toList())
                .nodes()) {
            CompiledValue value =
                    lower(node, node.operands.stream().map(compiled::get).toList());
            compiled.put(node, value);
            for (ProgramOutput output : outputsOf.getOrDefault(node, List.of())) {
                value.usedAt(value.time);
                // The program keeps no reference to the graph, which is much the larger.
                workAt(value.time)
                        .add(new PendingOutput(
                                value,
                                new ProgramOutput(Expression.ZERO, output.row(), output.weight(), output.sum())));
            }
        }
        return emit();
    }

    private CompiledValue lower(Expression node, List<CompiledValue> operands) {
        return switch (node.operation) {
            case LOG_RETURN -> logReturn(Observables.asset(node), time(node.p), time(node.q));
            case VARIANCE_STATE -> input(Observables.asset(node), PayoffProgram.VARIANCE, time(node.q), null);
            case PERIOD_LOG_RETURN -> input(Observables.asset(node), PayoffProgram.LOG_RETURN, START, node.periods);
            case PERIOD_LOG_LEVEL -> input(Observables.asset(node), PayoffProgram.LOG_LEVEL, START, node.periods);
            case PERIOD_VARIATION -> input(Observables.asset(node), PayoffProgram.VARIATION, START, node.periods);
            case CONSTANT ->
                computed(new ValueKey(node.operation, operands, node.p, node.q, mergesConstants ? null : node, null));
            case FUTURE_EXPECTATION -> throw new IllegalStateException("a future expectation has no paths");
            case MISSING_FIXING -> throw new IllegalStateException("a missing fixing was not refused");
            default -> computed(new ValueKey(node.operation, operands, node.p, node.q, node.detail, node.periods));
        };
    }

    private int time(double observed) {
        int index = observed == 0 ? START : Arrays.binarySearch(years, observed);
        if (index < 0 && observed != 0) {
            throw new IllegalStateException("the timeline lacks an observation at " + observed);
        }
        return index;
    }

    private CompiledValue logReturn(int asset, int from, int to) {
        if (to == from + 1 || from == START) {
            return input(asset, to == from + 1 ? PayoffProgram.LOG_RETURN : PayoffProgram.LOG_LEVEL, to, null);
        }
        List<CompiledValue> levels = List.of(logReturn(asset, START, to), logReturn(asset, START, from));
        return computed(new ValueKey(Operation.ADD, levels, -1, 0, null, null));
    }

    private CompiledValue input(int asset, int kind, int time, @Nullable PeriodRun periods) {
        needsLevel[asset] |= kind == PayoffProgram.LOG_LEVEL;
        int row = PayoffProgram.INPUTS * asset + kind;
        return values.computeIfAbsent(new ValueKey(Operation.LOG_RETURN, List.of(), row, time, null, periods), key -> {
            CompiledValue value = new CompiledValue(key, time, row);
            value.row = row;
            if (periods == null) {
                workAt(time).add(value);
            }
            return value;
        });
    }

    private CompiledValue computed(ValueKey key) {
        return values.computeIfAbsent(key, absent -> {
            PeriodRun periods = key.detail() instanceof PeriodRun.RunReduction run ? run.periods() : key.periods();
            if (periods != null) {
                return inLoop(key, loops.computeIfAbsent(periods, this::loop));
            }
            int time = key.operands().stream()
                    .mapToInt(operand -> operand.time)
                    .max()
                    .orElse(START);
            CompiledValue value = new CompiledValue(key, time, -1);
            key.operands().forEach(operand -> operand.usedAt(time));
            if (!value.isConstant()) {
                workAt(time).add(value);
            }
            return value;
        });
    }

    private PeriodLoop loop(PeriodRun periods) {
        return new PeriodLoop(
                time(periods.from()) + 1, time(periods.to()), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    private CompiledValue inLoop(ValueKey key, PeriodLoop loop) {
        CompiledValue value = new CompiledValue(key, loop.last, -1);
        for (int i = 0; i < key.operands().size(); i++) {
            CompiledValue operand = key.operands().get(i);
            boolean outside = operand.key.periods() == null;
            if (outside && operand.time >= loop.first) {
                throw new IllegalStateException("a period's term reads a value that is not yet known");
            }
            operand.usedAt(loop.last);
            // A total's first value is used up when the loop starts; all else from outside is held until it ends.
            if (outside && !(key.operation() == Operation.REDUCE && i == 0)) {
                loop.borrowed.add(operand);
            }
        }
        loop.body.add(value);
        return value;
    }

    private List<Object> workAt(int time) {
        return work.computeIfAbsent(time, any -> new ArrayList<>());
    }

    private PayoffProgram emit() {
        Instruction[][] periodTerms = new Instruction[years.length][];
        Instruction[][] steps = new Instruction[years.length + 1][];
        Arrays.fill(periodTerms, NOTHING);
        Map<Integer, List<PeriodLoop>> byFirst =
                loops.values().stream().collect(Collectors.groupingBy(PeriodLoop::first));
        Map<Integer, List<PeriodLoop>> byLast =
                loops.values().stream().collect(Collectors.groupingBy(PeriodLoop::last));
        List<Instruction> list = new ArrayList<>();
        for (int time = START; time < years.length; time++) {
            list.clear();
            for (PeriodLoop ended : byLast.getOrDefault(time, List.of())) {
                freeRows.addAll(ended.rows);
                ended.borrowed.forEach(value -> release(value, freeRows));
            }
            for (Object item : work.getOrDefault(time, List.of())) {
                emit(item, list);
            }
            for (PeriodLoop starting : byFirst.getOrDefault(time + 1, List.of())) {
                append(periodTerms, starting, start(starting, list));
            }
            steps[time + 1] = list.toArray(NOTHING);
        }
        return new PayoffProgram(periodTerms, steps, needsLevel, rowCount);
    }

    private void emit(Object item, List<Instruction> list) {
        if (item instanceof PendingOutput pending) {
            int row = read(List.of(pending.value), list, freeRows, any -> true)[0];
            list.add(new Instruction(null, 0, row, 0, 0, 0, 0, pending.output));
        } else if (item instanceof CompiledValue value && value.input < 0) {
            int[] rows = read(value.key.operands(), list, freeRows, any -> true);
            value.row = allocate(freeRows);
            list.add(instruction(value, rows));
        } else if (item instanceof CompiledValue value && value.lastUseTime > value.time) {
            // The paths overwrite an input row at the next observation.
            value.row = allocate(freeRows);
            list.add(copy(value.input, value.row));
        }
    }

    /** Sets a loop's totals to their first values, and returns its body. Its buffers are its own until it ends. */
    private Instruction[] start(PeriodLoop loop, List<Instruction> before) {
        for (CompiledValue total : loop.body) {
            if (total.key.operation() == Operation.REDUCE) {
                int first = read(total.key.operands().subList(0, 1), before, freeRows, any -> true)[0];
                total.row = allocate(freeRows);
                before.add(copy(first, total.row));
            }
        }
        Deque<Integer> buffers = new ArrayDeque<>();
        List<Instruction> body = new ArrayList<>();
        Predicate<CompiledValue> own = operand -> operand.key.periods() != null;
        for (CompiledValue value : loop.body) {
            List<CompiledValue> operands = value.key.operands();
            if (value.key.detail() instanceof PeriodRun.RunReduction run) {
                int term = read(operands.subList(1, 2), body, buffers, own)[0];
                body.add(new Instruction(run.reduction().operation, value.row, value.row, term, 0, 1, 0, null));
            } else {
                int[] rows = read(operands, body, buffers, own);
                value.row = allocate(buffers);
                body.add(
                        value.key.detail() instanceof DoubleBinaryOperator term
                                ? new Instruction(
                                        Operation.AFFINE, value.row, rows[0], 0, loop.first, 1, 0, table(term, loop))
                                : instruction(value, rows));
            }
        }
        loop.rows.addAll(buffers);
        return body.toArray(NOTHING);
    }

    private double[] table(DoubleBinaryOperator term, PeriodLoop loop) {
        return IntStream.rangeClosed(loop.first, loop.last)
                .mapToDouble(end -> term.applyAsDouble(end == 0 ? 0 : years[end - 1], years[end]))
                .toArray();
    }

    /** Observations within the same loops share one array. */
    private static void append(Instruction[][] periodTerms, PeriodLoop loop, Instruction[] body) {
        IdentityHashMap<Instruction[], Instruction[]> joined = new IdentityHashMap<>();
        for (int time = loop.first; time <= loop.last; time++) {
            periodTerms[time] = joined.computeIfAbsent(
                    periodTerms[time],
                    earlier -> Stream.concat(Arrays.stream(earlier), Arrays.stream(body))
                            .toArray(Instruction[]::new));
        }
    }

    /** The rows of some operands. Those that this use ends go back to the pool, and may hold the result. */
    private int[] read(
            List<CompiledValue> operands,
            List<Instruction> list,
            Deque<Integer> pool,
            Predicate<CompiledValue> releasable) {
        int[] rows = new int[3];
        for (int i = 0; i < operands.size(); i++) {
            CompiledValue operand = operands.get(i);
            rows[i] = operand.isConstant() ? allocate(pool) : operand.row;
            if (operand.isConstant()) {
                list.add(new Instruction(Operation.CONSTANT, rows[i], 0, 0, 0, operand.key.p(), 0, null));
            }
        }
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i).isConstant()) {
                pool.push(rows[i]);
            } else if (releasable.test(operands.get(i))) {
                release(operands.get(i), pool);
            }
        }
        return rows;
    }

    private static void release(CompiledValue value, Deque<Integer> pool) {
        if (--value.usesLeft == 0 && !value.isConstant() && value.row != value.input) {
            pool.push(value.row);
        }
    }

    /** The row freed last is likeliest to be in the processor's cache. */
    private int allocate(Deque<Integer> pool) {
        Integer row = pool.isEmpty() ? freeRows.poll() : pool.poll();
        return row != null ? row : rowCount++;
    }

    private static Instruction instruction(CompiledValue value, int[] rows) {
        ValueKey key = value.key;
        return new Instruction(key.operation(), value.row, rows[0], rows[1], rows[2], key.p(), key.q(), key.detail());
    }

    private static Instruction copy(int from, int to) {
        return new Instruction(Operation.AFFINE, to, from, 0, 0, 1, 0, null);
    }
}
