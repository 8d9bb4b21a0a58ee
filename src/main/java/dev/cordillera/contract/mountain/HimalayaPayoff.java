package dev.cordillera.contract.mountain;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.contract.mountain.HimalayaFormula.Removal;
import dev.cordillera.payoff.Expression;
import java.util.ArrayList;
import java.util.List;

/**
 * A Himalaya with removals to come.
 *
 * @param removals those to come
 * @param lockedSums the sum of the clamped returns locked so far, and then after each of those removals
 * @param performances those of the assets that remain, in the order that breaks ties
 */
public record HimalayaPayoff(
        HimalayaFormula formula, List<Removal> removals, List<Expression> lockedSums, Performances performances)
        implements BasketPayoff {

    static HimalayaPayoff of(HimalayaFormula formula, Expression lockedSum, List<ObservedAsset> remaining, int[] open) {
        List<Removal> removals = new ArrayList<>();
        List<Expression> sums = new ArrayList<>(List.of(lockedSum));
        for (int observation : open) {
            List<Expression> levels = new ArrayList<>();
            for (ObservedAsset asset : remaining) {
                levels.add(
                        removals.isEmpty()
                                ? asset.performance(observation)
                                : removals.get(removals.size() - 1)
                                        .left(levels.size())
                                        .times(asset.ratio(ObservedPeriod.endingAt(observation), false)));
            }
            Removal removal = Removal.of(levels);
            removals.add(removal);
            sums.add(sums.get(sums.size() - 1).plus(formula.lock(removal.best())));
        }
        return new HimalayaPayoff(formula, removals, sums, Performances.of(remaining, open));
    }

    public Expression lockedSum() {
        return lockedSums.get(removals.size());
    }

    @Override
    public Expression amount() {
        return formula.pay(lockedSum());
    }

    @Override
    public double settledPart() {
        return lockedSums.get(0).value();
    }
}
