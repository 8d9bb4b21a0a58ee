package dev.cordillera.contract.payoff;

import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.Timeline;
import java.util.Optional;

/** A payoff that can be evaluated on simulated paths. */
public interface PathPayoff extends Payoff {
    Timeline timeline();

    /** Whether it can change by a step when a path changes ever so little. */
    default boolean discontinuous() {
        return false;
    }

    /**
     * Prepares a simulation.
     *
     * @param observedYears when the tallies will be shown the paths: the timeline, or every step if it asks for that
     */
    PreparedPayoff prepare(double[] observedYears, Expectations expectations);

    /** Why paths with these tails cannot measure the payoff's mean, as a clause that ends with a cure. */
    default Optional<String> obstacle(TailDiagnostics tails) {
        return Optional.empty();
    }

    /** Whether its mean, however it is found, rests on paths too rare to sample. */
    default boolean restsOnRarePaths(TailDiagnostics tails) {
        return false;
    }
}
