package dev.cordillera.contract.variance;

import dev.cordillera.market.OptionType;
import dev.cordillera.payoff.ForwardVariancePayoff;
import dev.cordillera.payoff.Payoff;

/**
 * An option on a forward variance swap. At its expiry it pays what the option on realised variance would, if that variance
 * were the one then expected.
 *
 * @param option the option on realised variance, none of whose periods starts before the expiry
 */
public record ForwardSwapOptionPayoff(VariancePayoff option, double expiry) implements ForwardVariancePayoff {
    /** The option on realised variance behind such a payoff, which has its swap and its tails; any other payoff itself. */
    public static Payoff onRealised(Payoff payoff) {
        return payoff instanceof ForwardSwapOptionPayoff forward ? forward.option : payoff;
    }

    @Override
    public double windowEnd() {
        return option.realized().periods().end();
    }

    public OptionType type() {
        return option.form() == VariancePayoff.PayoffForm.CALL ? OptionType.CALL : OptionType.PUT;
    }
}
