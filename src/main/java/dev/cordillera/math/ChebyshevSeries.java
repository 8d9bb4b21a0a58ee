package dev.cordillera.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DctNormalization;
import org.apache.commons.math3.transform.FastCosineTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A smooth function from -1 to 1, as a sum of Chebyshev polynomials.
 *
 * @param coefficients from degree 0 up
 * @param error an estimate of the largest gap between the sum and the function
 */
public record ChebyshevSeries(double[] coefficients, double error) {
    private static final int MIN_DEGREE = 16;
    private static final int MAX_DEGREE = 64;
    /** The truncation error is estimated as the sum of the absolute values of this many final coefficients. */
    private static final int ERROR_ESTIMATE_TERMS = 3;

    /** Doubles the degree until the tolerance is met, then drops the terms not needed. Empty if it is never met. */
    public static Optional<ChebyshevSeries> of(DoubleUnaryOperator function, double tolerance) {
        double[] known = {};
        for (int degree = MIN_DEGREE; degree <= MAX_DEGREE; degree *= 2) {
            double[] values = new double[degree + 1];
            for (int k = 0; k <= degree; k++) {
                values[k] = known.length > 0 && k % 2 == 0
                        ? known[k / 2]
                        : function.applyAsDouble(StrictMath.cos(Math.PI * k / degree));
            }
            double[] terms =
                    new FastCosineTransformer(DctNormalization.STANDARD_DCT_I).transform(values, TransformType.INVERSE);
            terms[0] /= 2;
            terms[degree] /= 2;
            double error = Arrays.stream(terms, degree + 1 - ERROR_ESTIMATE_TERMS, degree + 1)
                    .map(Math::abs)
                    .sum();
            if (error <= tolerance) {
                int kept = degree + 1;
                while (kept > 1 && error + Math.abs(terms[kept - 1]) <= tolerance) {
                    error += Math.abs(terms[--kept]);
                }
                return Optional.of(new ChebyshevSeries(Arrays.copyOf(terms, kept), error));
            }
            known = values;
        }
        return Optional.empty();
    }
}
