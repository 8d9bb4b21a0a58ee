package dev.cordillera.contract.mountain;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.LevelPayoff;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.Timeline;
import java.util.Optional;

/** A payoff on a basket's performances. */
public interface BasketPayoff extends LevelPayoff {
    Performances performances();

    /**
     * How a payoff grows with very high performances.
     *
     * @param rank it is bounded by a multiple of the performance of this rank, 1 being the best
     * @param parityAmount the amount of the first control that offsets that growth, or 0 if none does
     * @param rankAfterParity the rank that bounds what is then left
     */
    record Growth(int rank, double parityAmount, int rankAfterParity) {
        /** A rank that no performance has. */
        static final int BOUNDED = Integer.MAX_VALUE;

        static Growth withoutParity(int rank) {
            return new Growth(rank, 0, rank);
        }
    }

    Growth growth();

    /** Its tallies. Their first control is the basket's performance less its mean. */
    PreparedPayoff scoring();

    @Override
    default PreparedPayoff prepare(double[] observedYears, Expectations expectations) {
        return BasketTails.guarded(this, scoring(), expectations.tails());
    }

    @Override
    default Optional<String> obstacle(TailDiagnostics tails) {
        return BasketTails.obstacle(this, tails);
    }

    @Override
    default Timeline timeline() {
        return performances().timeline();
    }

    @Override
    default double logForward(int observation, int asset) {
        int index = performances().index(observation);
        return index < 0 ? 0 : performances().logGrowth(index, asset);
    }

    @Override
    default boolean reads(int observation, int asset) {
        return performances().index(observation) >= 0 || !performances().struckLater()[asset];
    }
}
