package dev.cordillera.paths;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A payoff prepared for one simulation. Threads share it.
 *
 * @param controls the kind of each control variate that its accumulators write
 * @param reportedMeans the meaning of each reported row that they write
 * @param kink how the payoff changes where its moneyness changes sign
 * @param sums how many entries of {@link BlockOutcome#sums} they write
 * @param rows how many rows each allocates, if that may be large
 * @param accumulators makes an accumulator for one thread
 */
public record PreparedPayoff(
        List<ControlVariateKind> controls,
        List<ReportedMean> reportedMeans,
        PayoffKink kink,
        int sums,
        int rows,
        Supplier<PayoffAccumulator> accumulators) {
    public PreparedPayoff(
            List<ControlVariateKind> controls,
            List<ReportedMean> reportedMeans,
            PayoffKink kink,
            Supplier<PayoffAccumulator> accumulators) {
        this(controls, reportedMeans, kink, 0, 0, accumulators);
    }
    /**
     * How the payoff changes across zero moneyness. It sizes the error allowance for a side that few paths reach.
     *
     * @param slope change per unit of moneyness
     * @param jump size of the discontinuity at zero moneyness
     * @param reach the assumed distance of a path beyond zero moneyness; 0 to use the sample's standard deviation
     * @param unlocated present for a payoff that has no single moneyness
     */
    public record PayoffKink(
            double slope,
            double jump,
            double reach,
            @Nullable UnlocatedKinks unlocated) {
        public static final PayoffKink NONE = new PayoffKink(0, 0);
        public static final PayoffKink OPTION = new PayoffKink(1, 0);

        public PayoffKink(double slope, double jump) {
            this(slope, jump, 0, null);
        }

        /**
         * Fixes that distance for a heavy-tailed price, whose sample deviation is unreliable: every path may end near
         * zero, or one far out.
         */
        public PayoffKink reaching(double distance) {
            return new PayoffKink(slope, jump, distance, unlocated);
        }
    }

    /**
     * What is known of a payoff whose kinks and jumps may lie anywhere.
     *
     * @param width the distance between its bounds, which may be infinite
     * @param writtenJump the largest step that a script's text gives to one payment, whether or not a path makes it
     */
    public record UnlocatedKinks(boolean discontinuous, double width, double writtenJump) {}
}
