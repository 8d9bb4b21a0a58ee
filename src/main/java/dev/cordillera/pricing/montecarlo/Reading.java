package dev.cordillera.pricing.montecarlo;

import dev.cordillera.paths.Scoring;
import java.util.List;

/** A prepared payoff, and the path sets whose assets its accumulators receive, concatenated in this order. */
record Reading(Scoring scoring, List<World> worlds) {
    Sums emptySums() {
        return new Sums(scoring.controls().size(), scoring.figures().size());
    }
}
