package dev.cordillera.paths;

import dev.cordillera.market.TradingClock;
import java.util.Optional;

/**
 * Tells which means a model's tails make too heavy to estimate by simulation. Each answer is empty when the tail is
 * light enough, or so remote that it moves neither a price nor its error.
 */
public interface TailDiagnostics {

    TailDiagnostics LIGHT = new TailDiagnostics() {};

    /**
     * The largest log variance of a lognormal price whose mean can be sampled. Beyond it, the replicates of a
     * simulation are so skewed that their spread often understates the error.
     */
    double MOST_LOG_VARIANCE = 2.25;

    /**
     * A tail that holds too much of a mean for any sample of paths to find.
     *
     * @param meanKnown whether the model gives that mean exactly, so that parity can take the tail out of a payoff
     * @param reason a clause for a refusal
     */
    record HeavyTail(boolean meanKnown, String reason) {
        public static final HeavyTail WIDE_PRICE = new HeavyTail(
                true,
                "over this horizon paths too rare to sample hold much of the mean price, so a simulation's error cannot"
                        + " be estimated");
    }

    /** The heavy tail of {@code M(to) / M(from)}, if any. Its mean counts as known if it is 1. */
    default Optional<HeavyTail> ofRatio(double from, double to) {
        return ofPower(from, to, 1);
    }

    /** The same for that ratio raised to a power, which may be negative. */
    default Optional<HeavyTail> ofPower(double from, double to, double power) {
        return Optional.empty();
    }

    /** The same for the ratio of a given rank among a basket's assets, 1 being the highest. */
    default Optional<HeavyTail> ofRanked(int rank, double from, double to) {
        return rank == 1 ? ofRatio(from, to) : Optional.empty();
    }

    /** The heavy tail, if any, of realised variance up to a time, raised to a power. */
    default Optional<HeavyTail> ofVariance(double to, double power) {
        return Optional.empty();
    }

    /** The same answers for calendar times, where this model's are on a clock. */
    default TailDiagnostics onClock(TradingClock clock) {
        return clock.isCalendar() ? this : new ClockedTails(this, clock);
    }

    /** Why log returns up to a time are unbounded, if the price can reach zero by then. */
    default Optional<String> ruin(double to) {
        return Optional.empty();
    }
}
