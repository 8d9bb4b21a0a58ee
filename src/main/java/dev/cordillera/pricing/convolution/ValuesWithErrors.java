package dev.cordillera.pricing.convolution;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A function's values at some points, with their errors. */
record ValuesWithErrors(double[] values, double[] errors) {
    static ValuesWithErrors of(int length, IntToDoubleFunction value, IntToDoubleFunction error) {
        ValuesWithErrors result = new ValuesWithErrors(new double[length], new double[length]);
        Arrays.setAll(result.values, value);
        Arrays.setAll(result.errors, error);
        return result;
    }

    /**
     * The first half of the values plus {@code factor} times the second half. The errors add, so the factor is 1 or -1.
     */
    ValuesWithErrors combineHalves(double factor) {
        int half = values.length / 2;
        return of(half, i -> values[i] + factor * values[half + i], i -> errors[i] + errors[half + i]);
    }
}
