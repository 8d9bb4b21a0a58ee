package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.GeneralPayoff;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.PayoffGraph;
import dev.cordillera.payoff.PayoffProgram;
import dev.cordillera.payoff.PayoffProgram.ProgramOutput;
import dev.cordillera.pricing.PricingProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A payoff's graph, while its control variates are added to it. A control has a term for each payment that it serves. */
public final class ControlledGraph {
    /** Rows that one accumulator may hold: 24 MB. A correlation swap on 100 assets has 5,200. */
    public static final int MOST_ROWS = 6_000;

    // The sums that are kept for each payment, in order. One for each control follows them.
    public static final int AMOUNT = 0;
    public static final int PROBABILITY = 1;
    public static final int FIRST_CONTROL = 2;

    private record ControlTerm(int control, int payment, Expression value) {}

    private final PricingProblem problem;
    private final boolean controlled;
    private final boolean hedged;
    private final boolean quanto;
    private final List<Payment> payments;
    private final Expression[] estimators;
    private final Map<String, Integer> controlsByName = new HashMap<>();
    private final List<ControlVariateKind> kinds = new ArrayList<>();
    private final List<ControlTerm> terms = new ArrayList<>();
    private Map<ReportedMean, Expression> reported;
    private PreparedPayoff.@Nullable PayoffKink kink;
    private Expression moneyness = Expression.ZERO;
    private UnaryOperator<PayoffAccumulator> extension = UnaryOperator.identity();

    public ControlledGraph(ModelExpectations expectations, PathPayoff payoff) {
        this.problem = expectations.problem();
        this.controlled = expectations.enabled();
        this.hedged = expectations.hedged();
        this.quanto = expectations.quanto();
        this.payments = payoff.payments(problem.paymentYears());
        this.estimators = payments.stream().map(Payment::amount).toArray(Expression[]::new);
        this.reported = new TreeMap<>(payoff.reported());
    }

    int lastPayment() {
        return payments.size() - 1;
    }

    /** Estimates a payment by another value that has the same mean, as put-call parity gives. A quanto's drift voids that. */
    void replace(int payment, Expression sameMean) {
        if (!quanto) {
            estimators[payment] = sameMean;
        }
    }

    /** Adds a term of mean zero to the control of this name, unless controls are off. */
    void control(String name, ControlVariateKind kind, int payment, Expression term) {
        if (controlled && (hedged || kind != ControlVariateKind.HEDGE)) {
            int control = controlsByName.computeIfAbsent(name, absent -> {
                kinds.add(kind);
                return kinds.size() - 1;
            });
            terms.add(new ControlTerm(control, payment, term));
        }
    }

    /**
     * Adds controls, for a payoff with one payment, that an accumulator of their own writes.
     *
     * @param accumulators given the index of its first control
     */
    void controls(List<ControlVariateKind> more, IntFunction<PayoffAccumulator> accumulators) {
        int first = kinds.size();
        kinds.addAll(more);
        extension = accumulator -> accumulator.andThen(accumulators.apply(first));
    }

    /** Says where the payoff's one kink lies. Without this, kinks are taken to lie anywhere. */
    void kink(PreparedPayoff.PayoffKink located, Expression distance) {
        kink = located;
        moneyness = located.slope() == 0 && located.jump() == 0 ? Expression.ZERO : distance;
    }

    /** Locates the kinks that the controls would hide, in a payoff that has others too. */
    void kinkAmongOthers(double slope, Expression distance) {
        kink(new PreparedPayoff.PayoffKink(slope, 0, 0, unlocated().unlocated()), distance);
    }

    /** Reports no means, as under a tail too heavy for them. */
    void reportNothing() {
        reported = Map.of();
    }

    public PreparedPayoff compile(double[] observedYears, boolean explained) {
        List<ProgramOutput> outputs = new ArrayList<>();
        int stride = FIRST_CONTROL + kinds.size();
        IntBinaryOperator sum = (payment, entry) -> explained ? payment * stride + entry : -1;
        for (int i = 0; i < payments.size(); i++) {
            Payment payment = payments.get(i);
            outputs.add(new ProgramOutput(
                    estimators[i], BlockOutcome.PAYOFF, problem.weight(payment), sum.applyAsInt(i, AMOUNT)));
            if (explained) {
                outputs.add(new ProgramOutput(payment.amount().abs().above(0), -1, 1, sum.applyAsInt(i, PROBABILITY)));
            }
        }
        List<ProgramOutput> undriftedOutputs = new ArrayList<>();
        for (ControlTerm term : terms) {
            (quanto ? undriftedOutputs : outputs)
                    .add(new ProgramOutput(
                            term.value,
                            BlockOutcome.FIRST_CONTROL + term.control,
                            problem.weight(payments.get(term.payment)),
                            sum.applyAsInt(term.payment, FIRST_CONTROL + term.control)));
        }
        outputs.add(new ProgramOutput(moneyness, BlockOutcome.MONEYNESS, 1, -1));
        List<ReportedMean> means = explained ? List.copyOf(reported.keySet()) : List.of();
        for (int i = 0; i < means.size(); i++) {
            outputs.add(new ProgramOutput(
                    Objects.requireNonNull(reported.get(means.get(i))),
                    BlockOutcome.FIRST_CONTROL + kinds.size() + i,
                    1,
                    -1));
        }
        PayoffProgram program =
                PayoffProgram.compile(outputs, observedYears, problem.assets().size());
        PayoffProgram undrifted = quanto && !kinds.isEmpty()
                ? PayoffProgram.compile(
                        undriftedOutputs, observedYears, problem.assets().size())
                : null;
        int rows = program.buffers() + (undrifted == null ? 0 : undrifted.buffers());
        if (rows > MOST_ROWS) {
            throw new WorkLimitExceeded(
                    "/contract",
                    "must hold " + rows + " numbers on each path at once, and the limit is " + MOST_ROWS
                            + "; use fewer assets, variables or observations");
        }
        UnaryOperator<PayoffAccumulator> extended = extension;
        return new PreparedPayoff(
                List.copyOf(kinds),
                means,
                kink != null ? kink : unlocated(),
                explained ? stride * payments.size() : 0,
                rows,
                () -> undrifted == null
                        ? extended.apply(program.accumulator())
                        : program.accumulator()
                                .andThen(new UndriftedControls(
                                        extended.apply(undrifted.accumulator()),
                                        problem.assets().size())));
    }

    /**
     * The payoff less its controls, as one sum; empty if there are not as many controls as coefficients.
     *
     * @param coefficients one for each control; none to leave them all out
     */
    public Optional<PayoffProgram> controlled(double[] observedYears, double[] coefficients) {
        if (coefficients.length > 0 && coefficients.length != kinds.size()) {
            return Optional.empty();
        }
        List<ProgramOutput> outputs = new ArrayList<>();
        for (int i = 0; i < payments.size(); i++) {
            outputs.add(new ProgramOutput(estimators[i], BlockOutcome.PAYOFF, problem.weight(payments.get(i)), -1));
        }
        for (ControlTerm term : terms) {
            if (coefficients.length > 0 && coefficients[term.control] != 0) {
                outputs.add(new ProgramOutput(
                        term.value,
                        BlockOutcome.PAYOFF,
                        -coefficients[term.control] * problem.weight(payments.get(term.payment)),
                        -1));
            }
        }
        return Optional.of(PayoffProgram.compileForAdjoints(
                outputs, observedYears, problem.assets().size()));
    }

    private PreparedPayoff.PayoffKink unlocated() {
        PayoffGraph graph = problem.payoff().graph();
        // A script can be smooth and still as steep as a digital.
        if (graph.smooth() && !(problem.payoff() instanceof GeneralPayoff)) {
            return PreparedPayoff.PayoffKink.NONE;
        }
        double width = 0;
        for (Payment payment : payments) {
            width += problem.weight(payment)
                    * (payment.amount().range().cap() - payment.amount().range().floor());
        }
        boolean discontinuous = graph.discontinuous();
        double writtenJump = 0;
        List<Double> jumps =
                discontinuous && problem.payoff() instanceof GeneralPayoff ? graph.writtenJumps() : List.of();
        for (int i = 0; i < jumps.size(); i++) {
            writtenJump = Math.max(writtenJump, problem.weight(payments.get(i)) * jumps.get(i));
        }
        return new PreparedPayoff.PayoffKink(
                0, 0, 0, new PreparedPayoff.UnlocatedKinks(discontinuous, width, writtenJump));
    }
}
