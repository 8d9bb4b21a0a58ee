package dev.cordillera.pricing.replication;

import dev.cordillera.contract.cliquet.CliquetFormula;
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
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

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
        return payoff instanceof CliquetPayoff cliquet
                        && cliquet.past() == cliquet.formula().aggregation().identity()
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

    /** The payment is linear in the price ratio between its kinks, so it is a forward and a put at each kink. */
    private static double cliquet(CliquetPayoff payoff, Smile smile) {
        CliquetFormula rule = payoff.formula();
        double forward = FastMath.exp(payoff.periods().drifts()[0]);
        DoubleUnaryOperator pay = ratio -> rule.pay(rule.periodReturn().count(ratio - 1));
        double[] kinks = DoubleStream.concat(
                        DoubleStream.of(1),
                        rule.periodReturn()
                                .kinksWithin(
                                        rule.global().floor() - rule.coupon(),
                                        rule.global().cap() - rule.coupon())
                                .map(simpleReturn -> 1 + simpleReturn))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .distinct()
                .toArray();
        double top = kinks[kinks.length - 1];
        double slope = (pay.applyAsDouble(2 * top) - pay.applyAsDouble(top)) / top;
        double value = pay.applyAsDouble(top) + slope * (forward - top);
        for (int i = kinks.length - 1; i >= 0; i--) {
            double below = i == 0 ? 0 : kinks[i - 1];
            double slopeBelow = (pay.applyAsDouble(kinks[i]) - pay.applyAsDouble(below)) / (kinks[i] - below);
            value += (slope - slopeBelow) * smile.price(OptionType.PUT, forward, kinks[i]);
            slope = slopeBelow;
        }
        return value;
    }
}
