package dev.cordillera.pricing.replication;

import dev.cordillera.contract.cliquet.CliquetPayoff;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.payoff.Payoff;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * A payoff that depends only on the return of one period.
 *
 * @param value its mean, given the period's smile
 * @param moneyness the strike over the forward, if it is one option
 * @param errorScale the magnitude of the terms that cancel in the value, which scales the quadrature's error
 */
record SinglePeriodPayoff(
        double from, double to, ToDoubleFunction<Smile> value, OptionalDouble moneyness, double errorScale) {
    /** The magnitude assumed for the terms that cancel in a cliquet, per unit of notional. */
    private static final double CLIQUET_ERROR_SCALE = 1e-3;

    static Optional<SinglePeriodPayoff> of(Payoff payoff) {
        if (payoff instanceof VanillaPayoff option) {
            return Optional.of(new SinglePeriodPayoff(
                    option.start(),
                    option.expiry(),
                    smile -> smile.price(option.type(), option.forward(), option.strike()),
                    OptionalDouble.of(option.strike() / option.forward()),
                    0));
        }
        if (payoff instanceof VariancePayoff variance) {
            RealizedVariance realized = variance.realized();
            return realized.continuous() || realized.weighted()
                    ? Optional.empty()
                    : onePeriod(realized.periods(), new SingleReturnVariancePayoff(variance)::mean, variance.strike());
        }
        return payoff instanceof CliquetPayoff cliquet && cliquet.singlePeriod()
                ? onePeriod(cliquet.periods(), smile -> cliquet(cliquet, smile), CLIQUET_ERROR_SCALE)
                : Optional.empty();
    }

    private static Optional<SinglePeriodPayoff> onePeriod(
            OpenPeriods periods, ToDoubleFunction<Smile> value, double size) {
        return periods.count() == 1
                ? Optional.of(
                        new SinglePeriodPayoff(periods.start(), periods.end(), value, OptionalDouble.empty(), size))
                : Optional.empty();
    }

    private static double cliquet(CliquetPayoff payoff, Smile smile) {
        double forward = StrictMath.exp(payoff.periods().drifts()[0]);
        return payoff.singlePeriodMean(strike -> smile.price(OptionType.PUT, forward, strike));
    }
}
