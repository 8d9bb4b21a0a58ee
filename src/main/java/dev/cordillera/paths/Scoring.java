package dev.cordillera.paths;

import java.util.List;
import java.util.function.Supplier;

/**
 * A payoff made ready for one simulation. Threads share it.
 *
 * @param controls what the control rows that its tallies fill are
 * @param figures what their figure rows mean
 * @param kink how the payoff changes where its moneyness changes sign
 * @param tallies makes a tally for one thread
 */
public record Scoring(List<Control> controls, List<Figure> figures, Kink kink, Supplier<Tally> tallies) {
    /**
     * How much a path on the other side of zero moneyness would change the payoff.
     *
     * @param slope change per unit of moneyness
     * @param jump change at once
     * @param reach how far such a path is taken to go; 0 to read that off the sample
     */
    public record Kink(double slope, double jump, double reach) {
        public static final Kink NONE = new Kink(0, 0);
        public static final Kink OPTION = new Kink(1, 0);

        public Kink(double slope, double jump) {
            this(slope, jump, 0);
        }

        /** For a heavy-tailed price, whose sampled spread says nothing: every path may end near zero, or one far out. */
        public Kink reaching(double distance) {
            return new Kink(slope, jump, distance);
        }
    }
}
