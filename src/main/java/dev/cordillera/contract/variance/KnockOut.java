package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import dev.cordillera.contract.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The first observation after the initial one that lies strictly outside the range is the last whose return counts. The
 * squared strike, and with it the cap, is scaled by the returns counted over expectedReturns. The payment date stays.
 * Give at least one end.
 *
 * @param lower least price, in currency; default none
 * @param upper greatest price, in currency; default none
 */
public record KnockOut(
        @Unit(PRICE_AT_START) @Nullable Double lower,
        @Unit(PRICE_AT_START) @Nullable Double upper) {
    public KnockOut {
        VarianceTerms.checkRange(lower, upper);
    }
}
