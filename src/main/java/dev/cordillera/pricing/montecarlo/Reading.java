package dev.cordillera.pricing.montecarlo;

import java.util.List;
import dev.cordillera.paths.Scoring;

/** A payoff's tallies, and the worlds whose assets they are shown, one world after the other. */
record Reading(Scoring scoring, List<World> worlds) {
    Sums emptySums() {
        return new Sums(scoring.controls(), scoring.figures().size());
    }
}
