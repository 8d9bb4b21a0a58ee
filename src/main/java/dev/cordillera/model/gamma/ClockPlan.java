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
 * The gamma bridge of one standard gamma clock on a time grid. The increment over a whole span is a gamma variate, and
 * the fraction of it before an intermediate time is a beta variate. Thread-safe.
 */
final class ClockPlan {
    /** The part of a simulation's limit on quantile tables that bridging across periods may use. */
    private static final int MAX_BRIDGE_TABLES = QuantileTables.MOST / 4;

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

    /** Bridges across periods if the payoff depends on price levels, unless irregular periods need too many tables. */
    static Bridge bridge(TimeGrid grid, int clocks) {
        if (grid.timeline().focus() == Timeline.Focus.LEVELS) {
            Bridge across = new Bridge(grid, true);
            long distinctShapes = IntStream.range(0, grid.steps())
                    .mapToObj(across::before)
                    .flatMap(List::stream)
                    .map(draw ->
                            List.of(QuantileTables.key(earlier(grid, draw)), QuantileTables.key(later(grid, draw))))
                    .distinct()
                    .count();
            if (distinctShapes * clocks <= MAX_BRIDGE_TABLES) {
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
