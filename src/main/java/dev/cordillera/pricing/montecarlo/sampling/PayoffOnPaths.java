package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.paths.PreparedPayoff;
import java.util.List;

/** A prepared payoff, and the path sets whose assets its accumulators receive, concatenated in this order. */
public record PayoffOnPaths(PreparedPayoff prepared, List<PathSet> pathSets) {
    PathStatistics emptyStatistics() {
        return new PathStatistics(prepared);
    }
}
