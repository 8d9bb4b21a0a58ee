package dev.cordillera.pricing.montecarlo;

import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.montecarlo.controls.ModelExpectations;
import dev.cordillera.pricing.montecarlo.controls.PayoffControls;
import java.util.Optional;

/** What a simulation computes on each path: a payoff with its control variates, or the estimator of a Greek. */
public interface PathEstimator {
    /**
     * Prepares one simulation.
     *
     * @param observedYears when the accumulators will be shown the paths: the timeline, or every step if it asks for that
     */
    PreparedPayoff prepare(double[] observedYears, ModelExpectations expectations);

    /**
     * The estimator of a payoff's mean.
     *
     * @param explained whether to find its cash flows and reported means too
     */
    static PathEstimator of(PathPayoff payoff, boolean explained) {
        if (payoff instanceof PathEstimator own) {
            return own;
        }
        return (observedYears, expectations) ->
                PayoffControls.graphOf(payoff, expectations).compile(observedYears, explained);
    }

    /** Why a model's paths cannot measure a payoff's mean, as a clause that ends with a cure. */
    static Optional<String> obstacle(PathPayoff payoff, Simulable paths, TailDiagnostics tails) {
        if (payoff.timeline().focus() == Timeline.PathFeature.VOLATILITY
                && paths.volatilityObstacle().isPresent()) {
            return paths.volatilityObstacle();
        }
        return payoff instanceof PathEstimator
                ? Optional.empty()
                : PayoffControls.of(payoff).obstacle(tails);
    }
}
