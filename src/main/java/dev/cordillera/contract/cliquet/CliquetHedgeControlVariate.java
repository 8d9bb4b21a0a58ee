package dev.cordillera.contract.cliquet;

import dev.cordillera.paths.ConditionalMeanSeries;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import java.util.List;

/**
 * Controls from hedging a cliquet's global bounds with its own legs. A leg less its mean given the variance at its start
 * is a fair bet, so the gains of any position that is chosen by then have mean zero. One control holds each leg outright,
 * and the other holds about the payoff's delta.
 */
final class CliquetHedgeControlVariate {
    static final List<ControlVariateKind> CONTROLS = List.of(ControlVariateKind.HEDGE, ControlVariateKind.HEDGE);
    /** Positions fade over the last part of the table of means, since a step would make Greeks noisy. */
    private static final double RAMP = 3;

    private static final double[] NO_VARIANCE = PathRows.create();

    /**
     * What the model expects of the legs.
     *
     * @param given each leg's mean, given the variance at its start
     * @param means the same, seen from now
     * @param deviation roughly the standard deviation of a leg
     */
    record PeriodReturnMoments(List<ConditionalMeanSeries> given, double[] means, double deviation) {}

    private final CliquetFormula rule;
    private final PeriodReturnMoments outlook;
    private final double[] expected = PathRows.create();
    private final double[] held = PathRows.create();
    private final double[] position = PathRows.create();
    private final double[] surprises = PathRows.create();
    private final double[] gains = PathRows.create();
    private final double[][] scratch = PathRows.create(2);
    /** The coupon and the mean of the legs after each period. */
    private final double[] later;

    CliquetHedgeControlVariate(CliquetFormula rule, PeriodReturnMoments outlook) {
        this.rule = rule;
        this.outlook = outlook;
        this.later = new double[outlook.means().length];
        Arrays.fill(later, rule.coupon());
        for (int i = later.length - 2; i >= 0; i--) {
            later[i] = later[i + 1] + outlook.means()[i + 1];
        }
    }

    /** Starts a block. A first period that starts later takes its position again then. */
    void reset(double[] joined) {
        Arrays.fill(surprises, 0);
        Arrays.fill(gains, 0);
        enter(0, joined, NO_VARIANCE);
    }

    /** Takes the positions for a period, given the legs so far. There are none where the variance is off the table. */
    void enter(int period, double[] joined, double[] variance) {
        ConditionalMeanSeries mean = outlook.given().get(period);
        mean.at(variance, expected, scratch);
        double perVariance = RAMP / mean.highest();
        double rest = later[period];
        double[] total = scratch[0];
        for (int p = 0; p < PathRows.SIZE; p++) {
            held[p] = Math.min(Math.max(RAMP - perVariance * variance[p], 0), 1);
            total[p] = joined[p] + expected[p] + rest;
        }
        Arrays.fill(scratch[1], outlook.deviation() * Math.sqrt(later.length - period));
        rule.global().delta(total, scratch[1], position);
    }

    /** Books the gains of the period that has ended. */
    void book(double[] leg) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double surprise = held[p] * (leg[p] - expected[p]);
            surprises[p] += surprise;
            gains[p] += position[p] * surprise;
        }
    }

    /** Writes the controls that follow the first. */
    void settle(double[][] controls) {
        System.arraycopy(surprises, 0, controls[1], 0, PathRows.SIZE);
        System.arraycopy(gains, 0, controls[2], 0, PathRows.SIZE);
    }
}
