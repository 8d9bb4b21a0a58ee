package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.model.quanto.QuantoPaths;
import dev.cordillera.paths.PreparedPayoff;
import java.util.List;

/** A prepared payoff, and the path sets whose assets its accumulators receive, concatenated in this order. */
public record PayoffOnPaths(PreparedPayoff prepared, List<PathSet> pathSets) {
    /** A quanto's control variates read a second copy of its assets, without the drift. */
    public PayoffOnPaths {
        if (!prepared.controls().isEmpty() && pathSets.get(0).dynamics() instanceof QuantoPaths quanto) {
            pathSets = List.of(new PathSet(
                    quanto, pathSets.get(0).grid(), 2 * quanto.drifts().size()));
        }
    }

    PathStatistics emptyStatistics() {
        return new PathStatistics(prepared);
    }
}
