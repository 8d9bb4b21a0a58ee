package dev.cordillera.model.variancegamma;

import dev.cordillera.math.BetaQuantile;
import dev.cordillera.math.GammaQuantile;
import dev.cordillera.paths.BridgeSchedule;
import dev.cordillera.paths.BridgeSchedule.BridgeDraw;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The gamma bridge of one standard gamma clock on a time grid. The increment over a whole span is a gamma variate, and
 * the fraction of it before an intermediate time is a beta variate. Thread-safe.
 */
final class GammaBridgePlan {
    /** The part of a simulation's limit on quantile tables that bridging across periods may use. */
    private static final int MAX_BRIDGE_TABLES = QuantileTableCache.MAX_TABLES / 4;

    private final BridgeSchedule bridge;
    private final GammaQuantile[] totals;
    private final BetaQuantile[] shares;

    /**
     * Builds the tables.
     *
     * @param rate the clock's shape per year
     */
    GammaBridgePlan(TimeGrid grid, BridgeSchedule bridge, double rate, QuantileTableCache tables) {
        this.bridge = bridge;
        // A bridge makes one draw for each step.
        totals = new GammaQuantile[grid.steps()];
        shares = new BetaQuantile[grid.steps()];
        for (int step = 0; step < grid.steps(); step++) {
            for (BridgeDraw draw : bridge.drawsBefore(step)) {
                double earlier = rate * earlier(grid, draw);
                if (draw.drawsTotal()) {
                    totals[draw.rank()] = tables.gamma(earlier);
                } else {
                    shares[draw.rank()] = tables.beta(earlier, rate * later(grid, draw));
                }
            }
        }
    }

    /** Bridges across periods if the payoff depends on price levels, unless irregular periods need too many tables. */
    static BridgeSchedule bridge(TimeGrid grid, int clocks) {
        if (grid.timeline().focus() == Timeline.PathFeature.LEVELS) {
            BridgeSchedule across = new BridgeSchedule(grid, true);
            long distinctShapes = IntStream.range(0, grid.steps())
                    .mapToObj(across::drawsBefore)
                    .flatMap(List::stream)
                    .map(draw -> List.of(
                            QuantileTableCache.key(earlier(grid, draw)), QuantileTableCache.key(later(grid, draw))))
                    .distinct()
                    .count();
            if (distinctShapes * clocks <= MAX_BRIDGE_TABLES) {
                return across;
            }
        }
        return new BridgeSchedule(grid, false);
    }

    private static double earlier(TimeGrid grid, BridgeDraw draw) {
        return grid.time(draw.middle()) - grid.time(draw.span().from());
    }

    private static double later(TimeGrid grid, BridgeDraw draw) {
        return grid.time(draw.span().to()) - grid.time(draw.middle());
    }

    List<BridgeDraw> before(int step) {
        return bridge.drawsBefore(step);
    }

    GammaQuantile total(BridgeDraw draw) {
        return totals[draw.rank()];
    }

    BetaQuantile share(BridgeDraw draw) {
        return shares[draw.rank()];
    }
}
