package dev.cordillera.contract.variance;

import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.market.ExDividend;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Expression;

/**
 * What has accrued of a continuous schedule. Only a scenario's roll in time can put part of one in the past, and only dividends
 * moved the spot there.
 *
 * @param yearsCounted the time that the price spent in any corridor
 * @param squaredFalls the weighted sum of the squared log falls at ex-times
 */
record ContinuousPast(double yearsCounted, double squaredFalls) {

    static ContinuousPast of(ObservedAsset observed, ReturnWeight weight) {
        Underlying asset = observed.asset();
        double elapsed = asset.axis().elapsedYears();
        double from = Math.min(observed.years()[0], 0);
        double to = Math.min(observed.years()[1], 0);
        double yearsCounted = 0;
        double squaredFalls = 0;
        for (ExDividend dividend : asset.asQuoted().forwards().dividendsIn(from + elapsed, to + elapsed)) {
            double time = Math.min(dividend.years() - elapsed, 0);
            double after = spotAt(asset, time);
            double before = dividend.drop().before(after);
            double fall = StrictMath.log(before / after);
            yearsCounted += (time - from) * timeWeight(weight, before);
            squaredFalls += fallWeight(observed, weight, before, after) * fall * fall;
            from = time;
        }
        return new ContinuousPast(yearsCounted + (to - from) * timeWeight(weight, spotAt(asset, to)), squaredFalls);
    }

    private static double spotAt(Underlying asset, double years) {
        return asset.dividends(years, 0).before(asset.spot());
    }

    private static double timeWeight(ReturnWeight weight, double price) {
        return weight instanceof ReturnWeight.InRange range
                ? range.holds(Expression.constant(price)).value()
                : 1;
    }

    private static double fallWeight(ObservedAsset observed, ReturnWeight weight, double before, double after) {
        if (weight instanceof ReturnWeight.InRange range) {
            return (range.test() == CorridorTest.CURRENT ? 1 : timeWeight(range, before))
                    * (range.test() == CorridorTest.PREVIOUS ? 1 : timeWeight(range, after));
        }
        return weight instanceof ReturnWeight.Gamma ? after / observed.price(0).value() : 1;
    }
}
