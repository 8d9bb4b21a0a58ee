package dev.cordillera.risk.score;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.PathPayoff;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Figure;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tally;
import dev.cordillera.paths.Timeline;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood ratio estimator {@code (payoff - centre) score}, for each of several bumps. Its accumulator receives
 * the assets, then the shared part of their returns (all that is not from their own clocks), and then that part under
 * each bump. Given the shared part, the rest of each return is an independent {@link Increment}, whose density carries
 * the whole effect of the bump.
 *
 * @param centre near the payoff's mean. A score has mean zero, so this changes only the variance
 * @param tables by observation and asset; none where no bump needs one
 * @param weights by bump, observation and asset
 */
public record ScoredPayoff(
        PathPayoff payoff, double centre, @Nullable ScoreTable[][] tables, List<ScoreWeight[][]> weights)
        implements PathPayoff {
    @Override
    public Timeline timeline() {
        return payoff.timeline();
    }

    @Override
    public Scoring scoring(double[] observedYears, Expectations expectations) {
        Scoring inner = payoff.scoring(observedYears, expectations);
        return new Scoring(
                List.of(),
                Collections.nCopies(weights.size(), Figure.DERIVATIVE),
                Scoring.Kink.NONE,
                () -> new ScoredTally(inner));
    }

    private final class ScoredTally implements Tally {
        private final int assets = tables[0].length;
        private final Tally tally;
        private final Outcome paid;
        private final AssetPaths[] own = new AssetPaths[assets];
        private final double[][] totals = Rows.create(weights.size());
        private final double[][] scores = Rows.create(Increment.SCORES);
        private final double[] increments = Rows.create();

        ScoredTally(Scoring inner) {
            tally = inner.tallies().get();
            paid = Outcome.create(inner);
        }

        @Override
        public void reset() {
            tally.reset();
            for (double[] row : totals) {
                Arrays.fill(row, 0);
            }
        }

        @Override
        public void observe(int observation, AssetPaths[] all) {
            System.arraycopy(all, 0, own, 0, assets);
            tally.observe(observation, own);
            for (int j = 0; j < assets; j++) {
                ScoreTable table = tables[observation][j];
                if (table == null) {
                    continue;
                }
                double[] shared = all[assets + j].logReturn();
                Rows.affine(increments, -1, shared, 0);
                Rows.add(increments, own[j].logReturn(), 0);
                table.scores(increments, scores);
                for (int move = 0; move < totals.length; move++) {
                    ScoreWeight weight = weights.get(move)[observation][j];
                    if (!weight.none()) {
                        weight.addTo(totals[move], scores, shared, all[(2 + move) * assets + j].logReturn());
                    }
                }
            }
        }

        @Override
        public void settle(Outcome outcome) {
            tally.settle(paid);
            double[] amounts = paid.payoff();
            for (int move = 0; move < totals.length; move++) {
                double[] figure = outcome.figures()[move];
                for (int p = 0; p < Rows.SIZE; p++) {
                    figure[p] = (amounts[p] - centre) * totals[move][p];
                }
            }
        }
    }
}
