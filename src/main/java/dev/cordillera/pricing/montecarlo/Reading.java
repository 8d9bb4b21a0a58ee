package dev.cordillera.pricing.montecarlo;

import dev.cordillera.paths.Scoring;
import java.util.List;

/** A payoff's tallies, and the worlds whose assets they are shown, one world after the other. */
record Reading(Scoring scoring, List<World> worlds) {
    Sums emptySums() {
        return new Sums(scoring.controls().size(), scoring.figures().size());
    }
}
