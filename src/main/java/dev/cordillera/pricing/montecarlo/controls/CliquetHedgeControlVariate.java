package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.paths.ConditionalMeanSeries;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import java.util.Arrays;
import java.util.List;

/**
 * Controls from hedging a cliquet's global bounds with its own counted returns. A counted return less its mean given the
 * variance at its start is a fair bet, so the gains of any position that is chosen by then have mean zero. One control
 * holds each outright, and the other holds about the payoff's delta.
 *
 * @param counted what is counted of each open period's return
 * @param given the mean of each, given the variance at its start
 * @param means the same, seen from now
 * @param deviation roughly the standard deviation of one
 */
record CliquetHedgeControlVariate(
        CliquetPayoff payoff,
        List<Expression> counted,
        List<ConditionalMeanSeries> given,
        double[] means,
        double deviation) {

    /** Positions fade over the last third of the table of means, since a step would make Greeks noisy. */
    private static final double RAMP = 3;

    void addTo(ControlledGraph graph, int payment) {
        Expression soFar = Expression.constant(payoff.past() + payoff.formula().coupon());
        double later = Arrays.stream(means).sum();
        for (int i = 0; i < means.length; i++) {
            ConditionalMeanSeries mean = given.get(i);
            Expression variance = Observables.varianceState(0, payoff.periods().years()[i]);
            double[] terms = mean.series().coefficients();
            Expression expected = terms.length == 1 ? Expression.constant(terms[0]) : variance.map(mean::at);
            Expression held = variance.affine(-RAMP / mean.highest(), RAMP).clamp(new Bounds(0, 1));
            later -= means[i];
            Expression position = GlobalBounds.delta(
                    payoff.formula().global(),
                    soFar.plus(expected).plus(later),
                    Expression.constant(deviation * Math.sqrt(means.length - i)));
            Expression surprise = held.times(counted.get(i).minus(expected));
            graph.control("outright", ControlVariateKind.HEDGE, payment, surprise);
            graph.control("delta", ControlVariateKind.HEDGE, payment, position.times(surprise));
            soFar = soFar.plus(counted.get(i));
        }
    }
}
