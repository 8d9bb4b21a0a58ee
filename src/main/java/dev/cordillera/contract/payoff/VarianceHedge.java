package dev.cordillera.contract.payoff;

import dev.cordillera.paths.Rows;
import dev.cordillera.paths.VarianceOutlook;
import java.util.Arrays;

/**
 * Controls from hedging an option on variance with variance swaps. The expected final sum of squares, Y, is a
 * martingale, so the gains of any position in it that is chosen a period ahead have mean zero. The position here is a
 * cheap sigmoid of Y's distance from the strike, which is close to the option's delta; regression finds its size.
 */
final class VarianceHedge {
    static final int CONTROLS = 1;

    private final VarianceOutlook outlook;
    private final int periods;
    private final boolean forwardStart;
    private final double target;
    private final double[] value = Rows.create();
    private final double[] position = Rows.create();
    private final double[] gains = Rows.create();
    private final double[] remaining = Rows.create();

    VarianceHedge(VariancePayoff payoff, VarianceOutlook outlook) {
        RealizedVariance realized = payoff.realized();
        this.outlook = outlook;
        this.periods = realized.periods().count();
        this.forwardStart = realized.periods().start() > 0;
        this.target =
                (payoff.measure().toVariance(payoff.parts().putStrike()) - realized.accrued()) / realized.factor();
    }

    static boolean helps(VariancePayoff payoff) {
        return !payoff.realized().weighted()
                && payoff.parts().puts() != 0
                && payoff.realized().periods().count() > 1;
    }

    void reset() {
        double expected = outlook.expected();
        Arrays.fill(value, expected);
        Arrays.fill(gains, 0);
        // Before a forward start, variance has the whole wait in which to move, so the delta is flatter.
        double widening = forwardStart ? 4 : 1;
        Arrays.fill(position, delta(expected - target, expected, widening * outlook.dispersion()[0], sampling(0)));
    }

    /** Books the gain since the last boundary and takes the next position, given the sum of squares so far. */
    void rebalance(int boundary, double[] sum, double[] variance) {
        double[] value = this.value;
        double[] position = this.position;
        double[] gains = this.gains;
        double[] remaining = this.remaining;
        double constant = outlook.constant()[boundary];
        double linear = outlook.linear()[boundary];
        double quadratic = outlook.quadratic()[boundary];
        for (int p = 0; p < Rows.SIZE; p++) {
            double v = variance[p];
            double rest = constant + v * (linear + v * quadratic);
            double next = sum[p] + rest;
            gains[p] += position[p] * (next - value[p]);
            value[p] = next;
            remaining[p] = rest;
        }
        if (boundary < periods) {
            double strike = target;
            double dispersion = outlook.dispersion()[boundary];
            double sampling = sampling(boundary);
            for (int p = 0; p < Rows.SIZE; p++) {
                position[p] = delta(value[p] - strike, Math.abs(remaining[p]), dispersion, sampling);
            }
        }
    }

    /** The variance of a sum of n squared normals, over the square of its mean. */
    private double sampling(int boundary) {
        return 2.0 / (periods - boundary);
    }

    /** From -1 to 1. The distribution leans right, so the delta is at its middle a little above the mean's strike. */
    private static double delta(double distance, double rest, double dispersion, double sampling) {
        double spread = dispersion + sampling * rest;
        double centred = distance + 0.2 * spread;
        return centred / Math.sqrt(centred * centred + 1.1 * rest * spread + 1e-200);
    }

    /** Writes the controls that follow the first. */
    void settle(double[][] controls) {
        System.arraycopy(gains, 0, controls[1], 0, Rows.SIZE);
    }
}
