package dev.cordillera.contract.mountain;

import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;

/** Pays {@code coupon + participation max(mean - strike, 0)} on the performances left when the extremes are dropped. */
public record RankedCall(int dropWorst, int dropBest, double strike, double participation, double coupon) {
    public double pay(double[] performances) {
        double[] sorted = performances.clone();
        Arrays.sort(sorted);
        double mean = Arrays.stream(sorted, dropWorst, sorted.length - dropBest)
                .average()
                .orElseThrow();
        return coupon + participation * Math.max(mean - strike, 0);
    }

    /** The same on rows of performances, which it reorders path by path. */
    void pay(double[][] performances, BlockOutcome outcome) {
        int count = performances.length;
        int kept = count - dropWorst - dropBest;
        // Picking out two of the three groups leaves the third, so the largest is never sorted.
        int largest = Math.max(kept, Math.max(dropWorst, dropBest));
        int lows = largest == dropBest ? dropWorst + kept : largest == kept ? dropWorst : 0;
        int highs = count - lows - largest;
        for (int j = 0; j < lows; j++) {
            sinkLeast(performances, j);
        }
        for (int j = count - 1; j >= count - highs; j--) {
            raiseGreatest(performances, lows, j);
        }
        double[] moneyness = outcome.moneyness();
        Arrays.fill(moneyness, -strike);
        for (int j = dropWorst; j < dropWorst + kept; j++) {
            PathRows.addScaled(moneyness, 1.0 / kept, performances[j]);
        }
        PathRows.clamp(outcome.payoff(), moneyness, 0, Double.POSITIVE_INFINITY);
        PathRows.affine(outcome.payoff(), participation, outcome.payoff(), coupon);
    }

    private static void sinkLeast(double[][] rows, int at) {
        for (int j = at + 1; j < rows.length; j++) {
            order(rows[at], rows[j]);
        }
    }

    private static void raiseGreatest(double[][] rows, int from, int at) {
        for (int j = from; j < at; j++) {
            order(rows[j], rows[at]);
        }
    }

    private static void order(double[] low, double[] high) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double first = low[p];
            double second = high[p];
            low[p] = Math.min(first, second);
            high[p] = Math.max(first, second);
        }
    }
}
