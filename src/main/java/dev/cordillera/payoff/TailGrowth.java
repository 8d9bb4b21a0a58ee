package dev.cordillera.payoff;

import dev.cordillera.failure.Require;
import dev.cordillera.paths.TailDiagnostics;
import java.util.Optional;

/**
 * An upper bound, up to a constant, on how a value grows on extreme paths: {@code R^rise + R^-fall}, times
 * {@code |ln R|^logs}. R is a price ratio over an interval no longer than {@code span}, between two times.
 */
public record TailGrowth(double rise, double fall, double logs, double from, double to, double span) {
    static final TailGrowth BOUNDED = logarithmic(0);
    static final TailGrowth UNKNOWN = logarithmic(Double.POSITIVE_INFINITY);

    /** Even under normal returns, most of the mean of a higher power lies on paths that a sample seldom holds. */
    private static final double MOST_LOG_POWER = 8;

    static TailGrowth logarithmic(double power) {
        return new TailGrowth(0, 0, power, Double.POSITIVE_INFINITY, 0, 0);
    }

    /** That of a sum, or of a choice between two values. */
    TailGrowth max(TailGrowth other) {
        return new TailGrowth(
                Math.max(rise, other.rise),
                Math.max(fall, other.fall),
                Math.max(logs, other.logs),
                Math.min(from, other.from),
                Math.max(to, other.to),
                Math.max(span, other.span));
    }

    /** The slower of two bounds that both hold. */
    TailGrowth min(TailGrowth other) {
        double difference = unknown() || other.unknown() ? 0 : rise + fall - other.rise - other.fall;
        return difference < 0 || (difference == 0 && logs <= other.logs) ? this : other;
    }

    /** Ratios over disjoint intervals multiply to a ratio over a longer one. Over the same interval, their powers add. */
    TailGrowth times(TailGrowth other) {
        TailGrowth both = max(other);
        boolean disjoint = to <= other.from || other.to <= from;
        return new TailGrowth(
                disjoint ? both.rise : rise + other.rise,
                disjoint ? both.fall : fall + other.fall,
                logs + other.logs,
                both.from,
                both.to,
                Math.max(Math.min(span + other.span, both.to - both.from), 0));
    }

    TailGrowth power(double exponent) {
        return new TailGrowth(rise * exponent, fall * exponent, logs * exponent, from, to, span);
    }

    /** That of a product of such values, one for each period between its times. */
    TailGrowth compounded() {
        return new TailGrowth(rise, fall, logs > 0 ? Double.POSITIVE_INFINITY : 0, from, to, Math.max(to - from, 0));
    }

    /** Whether no power of the prices that a sample could cope with is known to bound it, under any model. */
    public boolean unknown() {
        return !(logs <= MOST_LOG_POWER && Double.isFinite(rise + fall));
    }

    /** Why paths with these tails, up to a horizon, cannot measure the mean of such a value; as a clause. It must not be unknown. */
    public Optional<String> obstacle(TailDiagnostics tails, double horizon) {
        Optional<String> ofLogs = logs == 0
                ? Optional.empty()
                : tails.ruin(horizon)
                        .or(() -> tails.ofVariance(horizon, logs / 2).map(TailDiagnostics.HeavyTail::reason));
        return ofLogs.or(() -> ofPower(tails, rise)).or(() -> ofPower(tails, -fall));
    }

    /** The first and the last interval stand for all. */
    private Optional<String> ofPower(TailDiagnostics tails, double power) {
        return power == 0
                ? Optional.empty()
                : tails.ofPower(from, Math.min(from + span, to), power)
                        .or(() -> tails.ofPower(Math.max(to - span, from), to, power))
                        .map(tail -> "the payment can grow like a price to the power " + Require.text(power) + ", and "
                                + tail.reason());
    }
}
