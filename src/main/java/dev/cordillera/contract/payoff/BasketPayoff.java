package dev.cordillera.contract.payoff;

import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.Timeline;
import java.util.Optional;

/** A payoff on a basket's performances. */
public interface BasketPayoff extends LevelPayoff {
    Performances performances();

    /** On one asset, how much it pays for each unit of a very high performance; NaN if that depends on the path. */
    double upside();

    /** Its tallies. Their first control is the basket's performance less its mean. */
    Scoring scoring();

    @Override
    default Scoring scoring(double[] observedYears, Expectations expectations) {
        return BasketTails.guarded(this, scoring(), expectations.tails());
    }

    @Override
    default Optional<String> obstacle(Tails tails) {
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
