package dev.cordillera.risk.score;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.pricing.montecarlo.PathEstimator;
import dev.cordillera.pricing.montecarlo.controls.ModelExpectations;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood ratio estimator {@code (payoff - centre) score}, for each of several bumps. Its accumulator receives
 * the assets, then the shared part of their returns (all that is not from their own clocks), and then that part under
 * each bump. Given the shared part, the rest of each return is an independent {@link VarianceGammaIncrement}, whose density carries
 * the whole effect of the bump.
 *
 * @param centre near the payoff's mean. A score has mean zero, so this changes only the variance
 * @param tables by observation and asset; none where no bump needs one
 * @param weights by bump, observation and asset
 */
public record ScoreWeightedPayoff(
        PathPayoff payoff, double centre, @Nullable ScoreTable[][] tables, List<ScoreWeight[][]> weights)
        implements PathEstimator {

    @Override
    public PreparedPayoff prepare(double[] observedYears, ModelExpectations expectations) {
        PreparedPayoff inner = PathEstimator.of(payoff, false).prepare(observedYears, expectations);
        return new PreparedPayoff(
                List.of(),
                Collections.nCopies(weights.size(), ReportedMean.DERIVATIVE),
                PreparedPayoff.PayoffKink.NONE,
                () -> new ScoreAccumulator(inner));
    }

    private final class ScoreAccumulator implements PayoffAccumulator {
        private final int assets = tables[0].length;
        private final PayoffAccumulator accumulator;
        private final BlockOutcome paid;
        private final AssetPaths[] own = new AssetPaths[assets];
        private final double[][] totals = PathRows.create(weights.size());
        private final double[][] scores = PathRows.create(VarianceGammaIncrement.SCORES);
        private final double[] increments = PathRows.create();

        ScoreAccumulator(PreparedPayoff inner) {
            accumulator = inner.accumulators().get();
            paid = BlockOutcome.create(inner);
        }

        @Override
        public void reset(BlockOutcome outcome) {
            accumulator.reset(paid);
            for (double[] row : totals) {
                Arrays.fill(row, 0);
            }
        }

        @Override
        public void observe(int observation, AssetPaths[] all, BlockOutcome outcome) {
            System.arraycopy(all, 0, own, 0, assets);
            accumulator.observe(observation, own, paid);
            for (int j = 0; j < assets; j++) {
                ScoreTable table = tables[observation][j];
                if (table == null) {
                    continue;
                }
                double[] shared = all[assets + j].logReturn();
                PathRows.affine(increments, -1, shared, 0);
                PathRows.add(increments, own[j].logReturn(), 0);
                table.scores(increments, scores);
                for (int move = 0; move < totals.length; move++) {
                    ScoreWeight weight = weights.get(move)[observation][j];
                    if (!weight.isZero()) {
                        weight.addTo(totals[move], scores, shared, all[(2 + move) * assets + j].logReturn());
                    }
                }
            }
        }

        @Override
        public void settle(BlockOutcome outcome) {
            accumulator.settle(paid);
            double[] amounts = paid.payoff();
            for (int move = 0; move < totals.length; move++) {
                double[] figure = outcome.reported()[move];
                for (int p = 0; p < PathRows.SIZE; p++) {
                    figure[p] = (amounts[p] - centre) * totals[move][p];
                }
            }
        }
    }
}
