package dev.cordillera.contract.mountain;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Differentiates a ranked call path by path, for every asset at once. It is shown the base paths and then those of some
 * moves. Each move nudges all the assets, each through its own path alone, so the payoff's gradient times an asset's
 * nudge is that asset's share. The figures are these shares, move by move and asset by asset.
 */
public record RankedGradient(RankedPayoff base, List<RankedPayoff> moves) implements PathPayoff {
    @Override
    public Timeline timeline() {
        return base.timeline();
    }

    @Override
    public PreparedPayoff prepare(double[] observedYears, Expectations expectations) {
        int figures = moves.size() * base.performances().assets();
        return new PreparedPayoff(
                List.of(),
                Collections.nCopies(figures, ReportedMean.DERIVATIVE),
                PreparedPayoff.PayoffKink.NONE,
                GradientAccumulator::new);
    }

    private final class GradientAccumulator implements PayoffAccumulator {
        private final int assets = base.performances().assets();
        private final LogPerformances[] paths = Stream.concat(Stream.of(base), moves.stream())
                .map(payoff -> new LogPerformances(payoff.performances()))
                .toArray(LogPerformances[]::new);
        private final AssetPaths[] view = new AssetPaths[assets];
        private final double[][] gradient = PathRows.create(assets);
        private final double[] least = PathRows.create();
        private final double[] most = PathRows.create();
        private final double[] scratch = PathRows.create();
        private final double[] kept = PathRows.create();

        @Override
        public void reset() {
            for (LogPerformances world : paths) {
                world.reset();
            }
        }

        @Override
        public void observe(int observation, AssetPaths[] all) {
            for (int world = 0; world < paths.length; world++) {
                System.arraycopy(all, world * assets, view, 0, assets);
                paths[world].advance(observation, view);
            }
        }

        @Override
        public void settle(BlockOutcome outcome) {
            double[][] figures = outcome.reported();
            for (int i = 0; i < figures.length; i++) {
                subtract(figures[i], paths[1 + i / assets].rows()[i % assets], paths[0].rows()[i % assets]);
            }
            findGradient(outcome);
            for (int i = 0; i < figures.length; i++) {
                multiply(figures[i], gradient[i % assets], kept);
            }
        }

        /** Leaves the derivative to each log performance as {@code gradient[j] * kept}. Tied assets share their place. */
        private void findGradient(BlockOutcome outcome) {
            RankedCall call = base.call();
            double[][] ranked = paths[0].finish(scratch);
            for (int j = 0; j < assets; j++) {
                System.arraycopy(ranked[j], 0, gradient[j], 0, PathRows.SIZE);
            }
            call.pay(ranked, outcome);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 0);
            for (int j = call.dropWorst(); j < assets - call.dropBest(); j++) {
                PathRows.min(least, ranked[j]);
                PathRows.max(most, ranked[j]);
            }
            Arrays.fill(kept, 0);
            for (double[] row : gradient) {
                keepBetween(row, least, most, kept);
            }
            double[] moneyness = outcome.moneyness();
            double participation = call.participation();
            for (int p = 0; p < PathRows.SIZE; p++) {
                kept[p] = participation * PathRows.positive(moneyness[p]) / kept[p];
            }
        }
    }

    private static void keepBetween(double[] row, double[] least, double[] most, double[] count) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double inside = 1 - PathRows.positive(Math.max(least[p] - row[p], row[p] - most[p]));
            row[p] *= inside;
            count[p] += inside;
        }
    }

    private static void subtract(double[] out, double[] first, double[] second) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] = first[p] - second[p];
        }
    }

    private static void multiply(double[] out, double[] first, double[] second) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            out[p] *= first[p] * second[p];
        }
    }
}
