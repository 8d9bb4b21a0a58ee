package dev.cordillera.contract.mountain;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PeriodRun.Reduction;
import dev.cordillera.payoff.Sorting;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each asset's final performance: the mean of its performances at the last observations.
 *
 * @param count how many observations the mean is over
 * @param open those of them that are still to come
 * @param fixedPart what the others add to the mean over the assets
 */
public record FinalPerformances(List<Expression> values, int count, int[] open, double fixedPart) {
    /** The observations that they need, the first included. */
    static int[] observations(ObservedBasket basket, int count) {
        return IntStream.concat(IntStream.of(0), IntStream.rangeClosed(basket.periods() - count + 1, basket.periods()))
                .toArray();
    }

    static FinalPerformances of(ObservedBasket basket, int count) {
        basket.requireFixings(basket.names(), observations(basket, count));
        int first = basket.periods() - count + 1;
        int next = Math.max(basket.periodsFixed() + 1, first);
        List<Expression> values = new ArrayList<>();
        double fixedPart = 0;
        for (ObservedAsset asset : basket.observed(basket.names())) {
            Expression past = ObservedPeriod.reduce(
                    basket.years(), first, next - 1, Reduction.SUM, Expression.ZERO, asset::performance);
            Expression whole = ObservedPeriod.reduce(
                    basket.years(), next, basket.periods(), Reduction.SUM, past, asset::performance);
            values.add(whole.times(1.0 / count));
            fixedPart += past.value() / count / basket.names().size();
        }
        return new FinalPerformances(
                values, count, IntStream.rangeClosed(next, basket.periods()).toArray(), fixedPart);
    }

    /** Their mean, once so many of the worst and of the best are dropped. */
    public Expression mean(int dropWorst, int dropBest) {
        List<Expression> kept = dropWorst + dropBest == 0
                ? values
                : Sorting.ascending(values).subList(dropWorst, values.size() - dropBest);
        return Reduction.SUM.of(kept).times(1.0 / kept.size());
    }

    /** Their mean less its expectation at the start, given performances whose years end with the open observations. */
    public Expression meanLessExpected(Performances performances) {
        int last = performances.years().length;
        Expression surprise = mean(0, 0).minus(forwardMean(performances));
        for (int index = last - open.length; index < last; index++) {
            surprise = surprise.minus(performances.startEffect(index).times(1.0 / count));
        }
        return surprise;
    }

    /** Their mean on the path of the forwards, given the same. */
    public double forwardMean(Performances performances) {
        int last = performances.years().length;
        return fixedPart
                + IntStream.range(last - open.length, last)
                                .mapToDouble(performances::forwardMean)
                                .sum()
                        / count;
    }
}
