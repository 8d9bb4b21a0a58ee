package dev.cordillera.pricing.engine;

import dev.cordillera.contract.vanilla.VanillaPayoff;
import dev.cordillera.contract.variance.ForwardSwapOptionPayoff;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Quotes an option's mean payoff as a Black volatility. */
final class ImpliedVolatility {
    /** No volatility is quoted unless the time value exceeds this many of its errors. */
    private static final double LEAST_TIME_VALUE_ERRORS = 3;

    private ImpliedVolatility() {}

    /**
     * The volatility of the price, of a VIX future or a forward swap up to the expiry, or of realised variance or volatility up to the last
     * observation; null for other payoffs, and where the time value is lost in the error.
     */
    static @Nullable Double of(ResolvedTrade trade, Payoff payoff, Estimate mean, FairLevels fairLevels) {
        if (payoff instanceof VanillaPayoff option) {
            if (fairLevels.forward() == null && !trade.quantoAssets().isEmpty()) {
                // A simulated quanto has no forward to be quoted on.
                return null;
            }
            double forward = Objects.requireNonNullElse(fairLevels.forward(), option.forward());
            return of(
                    option.type(),
                    forward + option.floor(),
                    option.strike() + option.floor(),
                    option.expiry() - option.start(),
                    mean);
        }
        if (payoff instanceof VolatilityIndexPayoff index && index.type() != null && fairLevels.forward() != null) {
            return of(index.type(), fairLevels.forward(), index.strike(), index.expiry(), mean);
        }
        if (payoff instanceof ForwardSwapOptionPayoff option && fairLevels.variance() != null) {
            return of(option.type(), fairLevels.variance(), option.option().strike(), option.expiry(), mean);
        }
        if (payoff instanceof VariancePayoff option
                && option.form() != PayoffForm.SWAP
                && !option.realized().fixed()) {
            Double forward =
                    option.measure() == VarianceMeasure.VARIANCE ? fairLevels.variance() : fairLevels.volatility();
            OptionType type = option.form() == PayoffForm.CALL ? OptionType.CALL : OptionType.PUT;
            return forward == null
                    ? null
                    : of(
                            type,
                            forward,
                            option.strike(),
                            option.realized().periods().end(),
                            mean);
        }
        return null;
    }

    private static @Nullable Double of(OptionType type, double forward, double strike, double years, Estimate mean) {
        if (!(years > 0
                && forward > 0
                && strike > 0
                && mean.value() - type.payoff(forward, strike) > LEAST_TIME_VALUE_ERRORS * mean.error())) {
            return null;
        }
        OptionalDouble deviation = Black.impliedDeviation(type, forward, strike, mean.value());
        return deviation.isPresent() ? deviation.getAsDouble() / Math.sqrt(years) : null;
    }
}
