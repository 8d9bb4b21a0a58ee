package dev.cordillera.payoff;

import dev.cordillera.failure.Failure;
import dev.cordillera.failure.NoConvergence;
import dev.cordillera.failure.Require;

/**
 * All that a payoff pays at one time.
 *
 * @param years from now
 * @param amount per unit, undiscounted
 * @param pointer the term of the contract that gives the amount, for a refusal
 * @param undefinedWhen why the amount may not be a number, and the cure, for a refusal
 */
public record Payment(double years, Expression amount, String pointer, String undefinedWhen) {
    public Payment(double years, Expression amount, String pointer) {
        this(
                years,
                amount,
                pointer,
                "after a division by 0, an overflow, or the logarithm or root of a negative number; guard against that,"
                        + " or check the model's parameters and the maturity");
    }

    /** The amount, which must be a constant. It is refused if it is not a finite number. */
    public double knownAmount() {
        if (!Double.isFinite(amount.value())) {
            throw notFinite();
        }
        return amount.value();
    }

    /** The refusal of an amount that is not a number. */
    public Failure notFinite() {
        return new NoConvergence(
                pointer,
                "the payment at " + Require.text(years) + " years is not a finite number on some paths, as "
                        + undefinedWhen);
    }
}
