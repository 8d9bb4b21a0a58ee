package dev.cordillera.facade.solve;

import dev.cordillera.failure.Require;

/**
 * Asks for the value of one of the contract's numbers at which the position has a given value.
 *
 * @param field a JSON Pointer from the contract to that number, such as /localCap or /parameters/coupon. Its given value
 *     is the first guess
 * @param presentValue the value wanted, in currency
 */
public record Solve(String field, double presentValue) {
    /** Above the value of any position within the limits. */
    public static final double MOST_VALUE = 1e30;

    public Solve {
        Require.name(field, "field");
        Require.that(field.startsWith("/"), "field", "must be a JSON Pointer from the contract, such as /localCap");
        Require.between(presentValue, -MOST_VALUE, MOST_VALUE, "presentValue");
    }
}
