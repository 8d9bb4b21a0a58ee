package dev.cordillera.contract.cliquet;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Joins each path's legs, and sums a control leg beside them. */
final class CliquetAccumulator implements PayoffAccumulator {
    private final CliquetPayoff payoff;
    private final CliquetFormula rule;
    private final PeriodReturn controlLeg;
    private final double controlMean;
    private final @Nullable CliquetHedgeControlVariate hedge;
    private final double[] joined = PathRows.create();
    private final double[] control = PathRows.create();
    private final double[] leg = PathRows.create();
    private final double[] otherLeg = PathRows.create();

    CliquetAccumulator(
            CliquetPayoff payoff,
            PeriodReturn controlLeg,
            double controlMean,
            @Nullable CliquetHedgeControlVariate hedge) {
        this.hedge = hedge;
        this.payoff = payoff;
        this.rule = payoff.formula();
        this.controlLeg = controlLeg;
        this.controlMean = controlMean;
    }

    @Override
    public void reset() {
        Arrays.fill(joined, payoff.past());
        Arrays.fill(control, 0);
        if (hedge != null) {
            hedge.reset(joined);
        }
    }

    @Override
    public void observe(int observation, AssetPaths[] assets) {
        int period = payoff.periods().endedBy(observation);
        if (period >= 0) {
            count(period, assets[0].logReturn());
        }
        if (hedge != null && period + 1 < payoff.periods().count()) {
            hedge.enter(period + 1, joined, assets[0].variance());
        }
    }

    private void count(int period, double[] logReturn) {
        PathRows.affine(leg, 1, logReturn, payoff.periods().drifts()[period]);
        Simd.KERNELS.exp(leg, leg, PathRows.SIZE);
        boolean ownControl = controlLeg.equals(rule.periodReturn());
        if (!ownControl) {
            System.arraycopy(leg, 0, otherLeg, 0, PathRows.SIZE);
            controlLeg.count(otherLeg);
        }
        rule.periodReturn().count(leg);
        PathRows.add(control, ownControl ? leg : otherLeg, 0);
        if (hedge != null) {
            hedge.book(leg);
        }
        switch (rule.aggregation()) {
            case SUM -> PathRows.add(joined, leg, 0);
            case COMPOUND -> compound(joined, leg);
            case MINIMUM -> PathRows.min(joined, leg);
        }
    }

    private static void compound(double[] joined, double[] leg) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            joined[p] += leg[p] + joined[p] * leg[p];
        }
    }

    @Override
    public void settle(BlockOutcome outcome) {
        PathRows.affine(joined, 1, joined, rule.coupon());
        rule.global().settle(joined, outcome);
        if (outcome.controls().length > 0) {
            PathRows.affine(outcome.controls()[0], 1, control, -controlMean);
        }
        if (hedge != null) {
            hedge.settle(outcome.controls());
        }
    }
}
