package dev.cordillera.contract.variance;

import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.AssetPrices;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.SinglePaymentPayoff;

/**
 * Pays {@code perYear} times the integral of the volatility from one time to another, less the strike.
 *
 * @param from now or later
 */
public record AverageVolatilityPayoff(AssetPrices prices, double from, double to, double perYear, double strike)
        implements PathPayoff, SinglePaymentPayoff {

    /** A step of length dt and variation I adds sqrt(I dt), or less where closed days make the volatility uneven within it. */
    @Override
    public Expression amount() {
        PeriodRun steps = PeriodRun.continuous(from, to);
        Expression term = prices.diffusiveVariationOfEach(steps)
                .times(steps.lengthAtEvenVolatility(prices.asset().axis().clock()))
                .sqrt();
        return steps.reduce(PeriodRun.Reduction.SUM, Expression.ZERO, term).affine(perYear, -strike);
    }

    @Override
    public Timeline timeline() {
        return Timeline.of(
                approximatesDividends() ? prices.cutAtExTimes(from, to) : new double[] {from, to},
                Timeline.PathFeature.VOLATILITY);
    }

    @Override
    public boolean approximatesDividends() {
        return prices.levelDependent(from);
    }
}
