package dev.cordillera.model.gamma;

import dev.cordillera.math.BetaQuantile;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.paths.Bridge;
import dev.cordillera.paths.Bridge.Draw;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How one standard gamma clock is drawn on a grid: the total of a span is a gamma variate, and the share of it that
 * lies before a cut is a beta variate. Threads share it.
 */
final class ClockPlan {
    private final Bridge bridge;
    private final GammaQuantile[] totals;
    private final BetaQuantile[] shares;

    /**
     * Builds the tables.
     *
     * @param rate the clock's shape per year
     */
    ClockPlan(TimeGrid grid, Bridge bridge, double rate, QuantileTables tables) {
        this.bridge = bridge;
        // A bridge makes one draw for each step.
        totals = new GammaQuantile[grid.steps()];
        shares = new BetaQuantile[grid.steps()];
        for (int step = 0; step < grid.steps(); step++) {
            for (Draw draw : bridge.before(step)) {
                double earlier = rate * earlier(grid, draw);
                if (draw.total()) {
                    totals[draw.rank()] = tables.gamma(earlier);
                } else {
                    shares[draw.rank()] = tables.beta(earlier, rate * later(grid, draw));
                }
            }
        }
    }

    /** Bridges across the periods where levels matter, unless irregular periods would need too many tables for it. */
    static Bridge bridge(TimeGrid grid, int clocks) {
        if (grid.timeline().focus() == Timeline.Focus.LEVELS) {
            Bridge across = new Bridge(grid, true);
            long kinds = IntStream.range(0, grid.steps())
                    .mapToObj(across::before)
                    .flatMap(List::stream)
                    .map(draw ->
                            List.of(QuantileTables.key(earlier(grid, draw)), QuantileTables.key(later(grid, draw))))
                    .distinct()
                    .count();
            if (kinds * clocks <= QuantileTables.MOST / 4) {
                return across;
            }
        }
        return new Bridge(grid, false);
    }

    private static double earlier(TimeGrid grid, Draw draw) {
        return grid.time(draw.middle()) - grid.time(draw.span().from());
    }

    private static double later(TimeGrid grid, Draw draw) {
        return grid.time(draw.span().to()) - grid.time(draw.middle());
    }

    List<Draw> before(int step) {
        return bridge.before(step);
    }

    GammaQuantile total(Draw draw) {
        return totals[draw.rank()];
    }

    BetaQuantile share(Draw draw) {
        return shares[draw.rank()];
    }
}
