package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;

import dev.cordillera.contract.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Counts a return only if the tested prices lie in a closed range. Give at least one end.
 *
 * @param lower least price, in currency; default none
 * @param upper greatest price, in currency; default none
 * @param test which of the period's prices must be in range; default PREVIOUS
 * @param conditional whether the strike and the cap scale with the periods in range over expectedReturns; default false
 */
public record Corridor(
        @Unit(PRICE_AT_START) @Nullable Double lower,
        @Unit(PRICE_AT_START) @Nullable Double upper,
        @Nullable CorridorTest test,
        @Nullable Boolean conditional) {
    public Corridor {
        VarianceTerms.checkRange(lower, upper);
    }
}
