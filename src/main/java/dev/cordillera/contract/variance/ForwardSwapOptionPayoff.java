package dev.cordillera.contract.variance;

import dev.cordillera.market.OptionType;
import dev.cordillera.payoff.ForwardVariancePayoff;

/**
 * An option on a forward variance swap. At its expiry it pays what the option on realised variance would, if that variance
 * were the one then expected.
 *
 * @param option the option on realised variance, none of whose periods starts before the expiry
 */
public record ForwardSwapOptionPayoff(VariancePayoff option, double expiry) implements ForwardVariancePayoff {
    @Override
    public double windowEnd() {
        return option.realized().periods().end();
    }

    public OptionType type() {
        return option.form() == VariancePayoff.PayoffForm.CALL ? OptionType.CALL : OptionType.PUT;
    }
}
