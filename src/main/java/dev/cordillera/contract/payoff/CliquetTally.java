package dev.cordillera.contract.payoff;

import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Tally;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Joins each path's legs, and sums a control leg beside them. */
final class CliquetTally implements Tally {
    private final CliquetPayoff payoff;
    private final CliquetRule rule;
    private final Leg controlLeg;
    private final double controlMean;
    private final @Nullable CliquetHedge hedge;
    private final double[] joined = Rows.create();
    private final double[] control = Rows.create();
    private final double[] leg = Rows.create();
    private final double[] otherLeg = Rows.create();

    CliquetTally(CliquetPayoff payoff, Leg controlLeg, double controlMean, @Nullable CliquetHedge hedge) {
        this.hedge = hedge;
        this.payoff = payoff;
        this.rule = payoff.rule();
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
        Rows.affine(leg, 1, logReturn, payoff.periods().drifts()[period]);
        Simd.KERNELS.exp(leg, leg, Rows.SIZE);
        boolean ownControl = controlLeg.equals(rule.leg());
        if (!ownControl) {
            System.arraycopy(leg, 0, otherLeg, 0, Rows.SIZE);
            controlLeg.count(otherLeg);
        }
        rule.leg().count(leg);
        Rows.add(control, ownControl ? leg : otherLeg, 0);
        if (hedge != null) {
            hedge.book(leg);
        }
        switch (rule.join()) {
            case SUM -> Rows.add(joined, leg, 0);
            case COMPOUND -> compound(joined, leg);
            case MINIMUM -> Rows.min(joined, leg);
        }
    }

    private static void compound(double[] joined, double[] leg) {
        for (int p = 0; p < Rows.SIZE; p++) {
            joined[p] += leg[p] + joined[p] * leg[p];
        }
    }

    @Override
    public void settle(Outcome outcome) {
        Rows.affine(joined, 1, joined, rule.coupon());
        rule.global().settle(joined, outcome);
        if (outcome.controls().length > 0) {
            Rows.affine(outcome.controls()[0], 1, control, -controlMean);
        }
        if (hedge != null) {
            hedge.settle(outcome.controls());
        }
    }
}
