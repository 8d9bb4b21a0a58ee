package dev.cordillera.payoff;

import static dev.cordillera.payoff.TailGrowth.BOUNDED;
import static dev.cordillera.payoff.TailGrowth.UNKNOWN;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Bounds how fast each node of a graph grows on extreme paths. It may overstate a growth, and never understates one. */
final class GrowthAnalysis {
    private static final TailGrowth LOGARITHM = TailGrowth.logarithmic(1);

    /** The growths of the positive and negative parts of a value x, of {@code 1 / |x|}, and of {@code exp(x)} and {@code exp(-x)}. */
    private record Envelope(
            TailGrowth above, TailGrowth below, TailGrowth reciprocal, TailGrowth expAbove, TailGrowth expBelow) {
        static Envelope of(TailGrowth above, TailGrowth below, TailGrowth reciprocal) {
            return new Envelope(above, below, reciprocal, UNKNOWN, UNKNOWN);
        }

        static Envelope ofLogReturn(double from, double to, double span) {
            return new Envelope(
                    LOGARITHM,
                    LOGARITHM,
                    UNKNOWN,
                    new TailGrowth(1, 0, 0, from, to, span),
                    new TailGrowth(0, 1, 0, from, to, span));
        }

        TailGrowth size() {
            return above.max(below);
        }

        boolean outgrowsLogarithms() {
            TailGrowth size = size();
            return !(size.rise() + size.fall() == 0 && size.logs() <= 1);
        }

        Envelope scaled(double factor) {
            return factor < 0
                    ? new Envelope(below, above, reciprocal, expBelow.power(-factor), expAbove.power(-factor))
                    : new Envelope(above, below, reciprocal, expAbove.power(factor), expBelow.power(factor));
        }

        Envelope either(Envelope other) {
            return new Envelope(
                    above.max(other.above),
                    below.max(other.below),
                    reciprocal.max(other.reciprocal),
                    expAbove.max(other.expAbove),
                    expBelow.max(other.expBelow));
        }

        Envelope least(Envelope other) {
            Envelope either = either(other);
            return new Envelope(
                    above.min(other.above),
                    either.below,
                    either.reciprocal,
                    expAbove.min(other.expAbove),
                    either.expBelow);
        }

        Envelope withReciprocal(TailGrowth other) {
            return new Envelope(above, below, other, expAbove, expBelow);
        }

        Envelope within(Bounds range) {
            boolean capped = range.cap() < Double.POSITIVE_INFINITY;
            boolean floored = range.floor() > Double.NEGATIVE_INFINITY;
            return new Envelope(
                    capped ? BOUNDED : above,
                    floored ? BOUNDED : below,
                    range.floor() > 0 || range.cap() < 0 ? BOUNDED : reciprocal,
                    capped ? BOUNDED : expAbove,
                    floored ? BOUNDED : expBelow);
        }
    }

    /** Of a number that is the same on every path. */
    private static final Envelope KNOWN = new Envelope(BOUNDED, BOUNDED, UNKNOWN, BOUNDED, BOUNDED);

    private static final Envelope VARIANCE = Envelope.of(LOGARITHM.power(2), BOUNDED, UNKNOWN);

    private GrowthAnalysis() {}

    /** The growth of each root's size. A node's envelope is dropped after its last use, which bounds the memory. */
    static List<TailGrowth> of(List<Expression> nodes, List<Expression> roots) {
        IdentityHashMap<Expression, Integer> uses = new IdentityHashMap<>();
        Stream.concat(roots.stream(), nodes.stream().flatMap(node -> node.operands.stream()))
                .forEach(node -> uses.merge(node, 1, Integer::sum));
        IdentityHashMap<Expression, Envelope> envelopes = new IdentityHashMap<>();
        // What depends on the exponential of more than a log price, and so may near 0 faster than any power of a price.
        Set<Expression> steep = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Expression node : nodes) {
            List<Envelope> operands = node.operands.stream().map(envelopes::get).toList();
            if (node.operands.stream().anyMatch(steep::contains)
                    || (node.operation == Operation.EXP && operands.get(0).outgrowsLogarithms())) {
                steep.add(node);
            }
            Envelope envelope = operands.isEmpty() ? ofLeaf(node) : ofOperation(node, operands, steep.contains(node));
            envelopes.put(node, envelope.within(node.range()));
            for (Expression operand : node.operands) {
                if (uses.merge(operand, -1, Integer::sum) == 0) {
                    envelopes.remove(operand);
                }
            }
        }
        return roots.stream()
                .map(root -> Objects.requireNonNull(envelopes.get(root)).size())
                .toList();
    }

    private static Envelope ofLeaf(Expression node) {
        PeriodRun periods = node.periods;
        if (periods == null) {
            return switch (node.operation) {
                case LOG_RETURN -> Envelope.ofLogReturn(node.p, node.q, node.q - node.p);
                case VARIANCE_STATE -> VARIANCE;
                default -> KNOWN;
            };
        }
        return switch (node.operation) {
            case PERIOD_LOG_RETURN -> Envelope.ofLogReturn(periods.from(), periods.to(), periods.longest());
            case PERIOD_LOG_LEVEL -> Envelope.ofLogReturn(0, periods.to(), periods.to());
            default -> VARIANCE;
        };
    }

    private static Envelope ofOperation(Expression node, List<Envelope> operands, boolean steep) {
        Envelope a = operands.get(0);
        Envelope b = operands.get(operands.size() - 1);
        Bounds first = node.operands.get(0).range();
        Bounds second = node.operands.get(operands.size() - 1).range();
        boolean positive = first.floor() >= 0 && second.floor() >= 0;
        return switch (node.operation) {
            case AFFINE -> a.scaled(node.p).withReciprocal(node.q == 0 ? a.reciprocal : UNKNOWN);
            case PLUS_PERIOD_TERM -> a.withReciprocal(UNKNOWN);
            case ADD -> sum(a, b.scaled(node.p), positive && node.p > 0);
            case MULTIPLY -> product(a, first, b, second);
            case DIVIDE -> {
                TailGrowth size = a.size().times(b.reciprocal);
                yield Envelope.of(size, size, a.reciprocal.times(b.size()));
            }
            case MIN -> a.least(b);
            case MAX -> greatest(a, b, positive);
            case CLAMP -> a.withReciprocal(node.p == 0 || node.q == 0 ? UNKNOWN : a.reciprocal);
            case ABS -> new Envelope(a.size(), BOUNDED, a.reciprocal, a.expAbove.max(a.expBelow), BOUNDED);
            case SQRT -> Envelope.of(a.above.power(0.5), BOUNDED, a.reciprocal.power(0.5));
            // Where the operand merely crosses 0, the logarithm's singularity is integrable.
            case LOG ->
                new Envelope(
                        a.above.unknown() ? UNKNOWN : LOGARITHM,
                        steep && a.reciprocal.unknown() ? UNKNOWN : LOGARITHM,
                        UNKNOWN,
                        a.above,
                        a.reciprocal);
            case EXP -> Envelope.of(a.expAbove, BOUNDED, a.expBelow);
            case SELECT -> operands.get(1).either(b);
            case REDUCE -> reduced(((PeriodRun.RunReduction) Objects.requireNonNull(node.detail)).reduction(), a, b);
            default -> Envelope.of(UNKNOWN, UNKNOWN, UNKNOWN);
        };
    }

    private static Envelope sum(Envelope a, Envelope b, boolean positive) {
        return new Envelope(
                a.above.max(b.above),
                a.below.max(b.below),
                positive ? a.reciprocal.min(b.reciprocal) : UNKNOWN,
                a.expAbove.times(b.expAbove),
                a.expBelow.times(b.expBelow));
    }

    private static Envelope greatest(Envelope a, Envelope b, boolean positive) {
        Envelope greatest = a.scaled(-1).least(b.scaled(-1)).scaled(-1);
        return positive ? greatest.withReciprocal(a.reciprocal.min(b.reciprocal)) : greatest;
    }

    private static Envelope product(Envelope a, Bounds first, Envelope b, Bounds second) {
        TailGrowth size = a.size().times(b.size());
        TailGrowth exponential = boundedMultiple(a, second).min(boundedMultiple(b, first));
        return new Envelope(size, size, a.reciprocal.times(b.reciprocal), exponential, exponential);
    }

    private static Envelope reduced(PeriodRun.Reduction reduction, Envelope total, Envelope term) {
        Envelope either = total.either(term);
        return switch (reduction) {
            case SUM -> Envelope.of(either.above, either.below, UNKNOWN);
            case PRODUCT -> Envelope.of(total.size().times(term.size().compounded()), BOUNDED, UNKNOWN);
            case MINIMUM -> total.least(term);
            case MAXIMUM -> greatest(total, term, false);
        };
    }

    /** The growth of the exponential of a value times a factor within the bounds. */
    private static TailGrowth boundedMultiple(Envelope value, Bounds factor) {
        return Double.isFinite(factor.magnitude())
                ? value.expAbove.max(value.expBelow).power(factor.magnitude())
                : UNKNOWN;
    }
}
