package dev.cordillera.contract.variance;

import dev.cordillera.contract.payoff.Bounds;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The weight of a squared return, from the prices at its period's ends. */
public sealed interface ReturnWeight {
    double of(double previous, double current);

    /** Whether the strike scales with the periods counted. */
    default boolean conditional() {
        return false;
    }

    /** Every return counts once. */
    record Even() implements ReturnWeight {
        @Override
        public double of(double previous, double current) {
            return 1;
        }
    }

    /**
     * The closing price over the initial level.
     *
     * @param initialLevel absent until a forward start sets it
     */
    record Gamma(@Nullable Double initialLevel) implements ReturnWeight {
        @Override
        public double of(double previous, double current) {
            return current / Objects.requireNonNullElse(initialLevel, previous);
        }
    }

    /** One while the tested prices lie in a closed range, whose ends may be 0 and infinity. */
    record InRange(double lower, double upper, CorridorTest test, boolean conditional) implements ReturnWeight {
        @Override
        public double of(double previous, double current) {
            Bounds range = new Bounds(lower, upper);
            boolean starts = test == CorridorTest.CURRENT || range.containsRounded(previous);
            boolean ends = test == CorridorTest.PREVIOUS || range.containsRounded(current);
            return starts && ends ? 1 : 0;
        }
    }
}
