package dev.cordillera.risk;

import dev.cordillera.contract.mountain.RankedCall;
import dev.cordillera.contract.mountain.RankedPayoff;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.ReportedMean;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PayoffProgram;
import dev.cordillera.payoff.PayoffProgram.ProgramOutput;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.Sorting;
import dev.cordillera.pricing.montecarlo.PathEstimator;
import dev.cordillera.pricing.montecarlo.controls.ModelExpectations;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Differentiates a ranked call path by path, for every asset at once. It is shown the base paths and then those of some
 * moves. Each move bumps all the assets, each through its own path alone, so the payoff's gradient times the change of an
 * asset's log performance is that asset's share. It reports these shares, move by move and asset by asset.
 */
record RankedGradient(RankedPayoff base, List<RankedPayoff> moves) implements PathEstimator {

    @Override
    public PreparedPayoff prepare(double[] observedYears, ModelExpectations expectations) {
        int assets = base.performances().assets();
        List<Expression> gradient = gradient();
        List<ProgramOutput> outputs = IntStream.range(0, moves.size() * assets)
                .mapToObj(i -> new ProgramOutput(gradient.get(i % assets), BlockOutcome.FIRST_CONTROL + i, 1, -1))
                .toList();
        PayoffProgram program = PayoffProgram.compile(outputs, observedYears, assets);
        return new PreparedPayoff(
                List.of(),
                Collections.nCopies(outputs.size(), ReportedMean.DERIVATIVE),
                PreparedPayoff.PayoffKink.NONE,
                () -> program.accumulator().andThen(new LogPerformanceChanges(assets)));
    }

    /** The derivative to each log performance. Tied assets share their place. */
    private List<Expression> gradient() {
        RankedCall call = base.call();
        List<Expression> finals = base.finals().values();
        List<Expression> sorted = Sorting.ascending(finals);
        Expression least = sorted.get(call.dropWorst());
        Expression most = sorted.get(finals.size() - 1 - call.dropBest());
        List<Expression> kept = finals.stream()
                .map(each -> least.above(each).max(each.above(most)).not())
                .toList();
        Expression slope =
                base.mean().above(call.strike()).times(call.participation()).over(PeriodRun.Reduction.SUM.of(kept));
        return IntStream.range(0, finals.size())
                .mapToObj(j -> finals.get(j).times(kept.get(j)).times(slope))
                .toList();
    }

    /** Multiplies each reported gradient by the change that its move makes in its asset's log performance. */
    private final class LogPerformanceChanges implements PayoffAccumulator {
        private final int assets;
        private final double[][] changes;

        LogPerformanceChanges(int assets) {
            this.assets = assets;
            this.changes = PathRows.create(moves.size() * assets);
        }

        @Override
        public void reset(BlockOutcome outcome) {
            for (double[] row : changes) {
                Arrays.fill(row, 0);
            }
        }

        @Override
        public void observe(int observation, AssetPaths[] all, BlockOutcome outcome) {
            for (int i = 0; i < changes.length; i++) {
                int asset = i % assets;
                if (base.reads(observation, asset)) {
                    double shift =
                            moves.get(i / assets).logForward(observation, asset) - base.logForward(observation, asset);
                    addDifference(changes[i], all[assets + i].logReturn(), all[asset].logReturn(), shift);
                }
            }
        }

        @Override
        public void settle(BlockOutcome outcome) {
            for (int i = 0; i < changes.length; i++) {
                PathRows.multiply(outcome.reported()[i], outcome.reported()[i], changes[i]);
            }
        }
    }

    private static void addDifference(double[] total, double[] moved, double[] base, double shift) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            total[p] += moved[p] - base[p] + shift;
        }
    }
}
