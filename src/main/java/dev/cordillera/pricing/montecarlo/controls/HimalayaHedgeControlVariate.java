package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.mountain.HimalayaFormula;
import dev.cordillera.contract.mountain.HimalayaPayoff;
import dev.cordillera.contract.mountain.Performances;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PeriodRun;

/**
 * The gains from holding a Himalaya's remaining assets: outright, and in about the amount of the global bounds' delta.
 * Both positions are known a period ahead, so their gains have mean zero. They also jump as the payoff does when another
 * asset is removed, which is the part that Sobol points integrate worst.
 */
record HimalayaHedgeControlVariate(Expression outright, Expression delta) {
    /** Sets the width of the delta. The error hardly depends on it. */
    private static final double TYPICAL_VOLATILITY = 0.25;

    /** The delta takes each return still to be locked for the mean of those that remain. */
    static HimalayaHedgeControlVariate of(HimalayaPayoff payoff) {
        HimalayaFormula formula = payoff.formula();
        Performances performances = payoff.performances();
        double[] years = performances.years();
        Expression outright = Expression.ZERO;
        Expression hedged = Expression.ZERO;
        for (int i = 0; i < years.length; i++) {
            int open = years.length - i;
            double share = formula.weight() * open / (performances.assets() - i);
            Expression expected = Expression.ZERO;
            for (int j = 0; j < performances.assets(); j++) {
                Expression level =
                        i == 0 ? Expression.ONE : payoff.removals().get(i - 1).left(j);
                expected = expected.plus(level.times(performances.expectedGrowth(i, j)));
            }
            Expression gain = PeriodRun.Reduction.SUM
                    .of(payoff.removals().get(i).levels())
                    .minus(expected);
            outright = outright.plus(gain.times(share));
            if (!formula.global().unbounded()) {
                double wait = (years[i] + years[years.length - 1]) / 2 - (i > 0 ? years[i - 1] : 0);
                Expression position = GlobalBounds.delta(
                        formula.global(),
                        expected.affine(share, -formula.weight() * open)
                                .plus(formula.aggregate(payoff.lockedSums().get(i))),
                        expected.times(share * TYPICAL_VOLATILITY * Math.sqrt(wait)));
                hedged = hedged.plus(position.times(gain).times(share));
            }
        }
        return new HimalayaHedgeControlVariate(outright, hedged);
    }
}
