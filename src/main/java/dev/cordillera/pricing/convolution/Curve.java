package dev.cordillera.pricing.convolution;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A function's values at some points, with their errors. */
record Curve(double[] values, double[] errors) {
    static Curve of(int length, IntToDoubleFunction value, IntToDoubleFunction error) {
        Curve curve = new Curve(new double[length], new double[length]);
        Arrays.setAll(curve.values, value);
        Arrays.setAll(curve.errors, error);
        return curve;
    }

    /**
     * The first half of the values plus {@code factor} times the second half. The errors add, so the factor is 1 or -1.
     */
    Curve folded(double factor) {
        int half = values.length / 2;
        return of(half, i -> values[i] + factor * values[half + i], i -> errors[i] + errors[half + i]);
    }
}
