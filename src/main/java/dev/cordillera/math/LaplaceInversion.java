package dev.cordillera.math;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Recovers a real function f from its Laplace transform F by Abate and Whitt's Euler method. The Bromwich integral is
 * summed by the trapezoid rule,
 *
 * <pre>f(x) = exp(A / 2l) / (l x) sum Re(F(s_j) exp(i pi j / l)),  s_j = (A / 2 + i pi j) / (l x),</pre>
 *
 * with j = 0 halved. Groups of l nodes make the terms of an alternating series, whose partial sums are averaged with
 * binomial weights. The rule adds {@code exp(-A) f((2l + 1) x)} to the answer and magnifies the rounding in F by {@code
 * exp(A / 2l)}, so the error is absolute: values far below the size of f have no relative accuracy.
 *
 * @param damping A
 * @param stride l, the nodes in one term
 */
public record LaplaceInversion(double damping, int stride) {
    /** Reaches about 1e-12 of the function's size, and magnifies the transform's noise by 1,800. */
    public static final LaplaceInversion BALANCED = new LaplaceInversion(30, 2);

    /** Reaches about 1e-10 with half the nodes, and magnifies noise by 160,000. */
    public static final LaplaceInversion QUICK = new LaplaceInversion(24, 1);

    /**
     * The order of Euler summation: this many partial sums, plus one, are averaged, so it needs this many extra terms.
     */
    public static final int EULER_ORDER = 16;

    /** The terms that {@link #invert} starts from. */
    public static final int FIRST_TERMS = 16;

    private static final double[] BINOMIAL = binomialWeights();

    /** The assumed error of the transform's values, in units in the last place. */
    private static final int TRANSFORM_ERROR_ULPS = 4;

    /**
     * A value of the function, with its error estimates.
     *
     * @param truncation the largest deviation of the Euler sum from the value over the last half of its terms, which
     *     also measures the slow convergence near a kink
     * @param rounding rounding and aliasing error, which more terms do not reduce, for a transform accurate to a few
     *     units in the last place
     * @param terms the number summed before the averaging
     */
    public record LaplaceInverseValue(double value, double truncation, double rounding, int terms) {
        public double error() {
            return truncation + rounding;
        }
    }

    /**
     * Doubles the terms until the sum is stable to the tolerance. No node is evaluated twice. If {@code maxTerms} comes
     * first, the result stands with its larger error; if the transform gives NaN, so does the result.
     *
     * @param transform F at each of a batch of points, all with a positive real part
     * @param x positive
     */
    public LaplaceInverseValue invert(
            UnaryOperator<ComplexArray> transform, double x, double tolerance, int maxTerms, Execution execution) {
        ComplexArray values = ComplexArray.zeros(0);
        for (int terms = FIRST_TERMS; ; terms *= 2) {
            execution.checkpoint();
            values = join(values, transform.apply(nodes(x, values.length(), nodeCount(terms))));
            LaplaceInverseValue result = sum(values, x);
            if (!(result.truncation() > Math.max(tolerance, result.rounding())) || 2 * terms > maxTerms) {
                return result;
            }
        }
    }

    /** How many nodes a sum of this many terms reads. */
    public int nodeCount(int terms) {
        return stride * (terms + EULER_ORDER) + 1;
    }

    /** The points s_j for j from {@code from} up to, but not including, {@code to}. */
    public ComplexArray nodes(double x, int from, int to) {
        ComplexArray nodes = ComplexArray.zeros(to - from);
        Arrays.fill(nodes.re(), damping / (2 * stride * x));
        for (int j = from; j < to; j++) {
            nodes.im()[j - from] = Math.PI * j / (stride * x);
        }
        return nodes;
    }

    /** The function at x, from its transform at the first {@link #nodeCount} nodes for some number of terms. */
    public LaplaceInverseValue sum(ComplexArray values, double x) {
        double[] cos = new double[2 * stride];
        double[] sin = new double[2 * stride];
        for (int j = 0; j < stride; j++) {
            cos[j] = FastMath.cos(Math.PI * j / stride);
            sin[j] = FastMath.sin(Math.PI * j / stride);
            cos[j + stride] = -cos[j];
            sin[j + stride] = -sin[j];
        }
        double[] partial = new double[(values.length() - 1) / stride + 1];
        double total = values.re()[0] / 2;
        double size = Math.abs(total);
        partial[0] = total;
        for (int j = 1; j < values.length(); j++) {
            int phase = j % (2 * stride);
            double term = values.re()[j] * cos[phase] - values.im()[j] * sin[phase];
            total += term;
            size += Math.abs(term);
            partial[j / stride] = j % stride == 0 ? total : partial[j / stride];
        }
        int terms = partial.length - 1 - EULER_ORDER;
        double value = eulerSum(partial, terms);
        double largestDeviation = 0;
        for (int n = terms / 2; n < terms; n++) {
            largestDeviation = Math.max(largestDeviation, Math.abs(eulerSum(partial, n) - value));
        }
        double factor = FastMath.exp(damping / (2 * stride)) / (stride * x);
        double aliasing = (2 * stride + 1) * FastMath.exp(-damping) * Math.abs(factor * value);
        return new LaplaceInverseValue(
                factor * value,
                factor * largestDeviation,
                TRANSFORM_ERROR_ULPS * Math.ulp(1.0) * factor * size + aliasing,
                terms);
    }

    private static double eulerSum(double[] partial, int first) {
        double sum = 0;
        for (int k = 0; k <= EULER_ORDER; k++) {
            sum += BINOMIAL[k] * partial[first + k];
        }
        return sum;
    }

    private static ComplexArray join(ComplexArray head, ComplexArray tail) {
        ComplexArray whole = ComplexArray.zeros(head.length() + tail.length());
        System.arraycopy(head.re(), 0, whole.re(), 0, head.length());
        System.arraycopy(head.im(), 0, whole.im(), 0, head.length());
        System.arraycopy(tail.re(), 0, whole.re(), head.length(), tail.length());
        System.arraycopy(tail.im(), 0, whole.im(), head.length(), tail.length());
        return whole;
    }

    private static double[] binomialWeights() {
        double[] weights = new double[EULER_ORDER + 1];
        weights[0] = 1.0 / (1 << EULER_ORDER);
        for (int k = 1; k <= EULER_ORDER; k++) {
            weights[k] = weights[k - 1] * (EULER_ORDER - k + 1) / k;
        }
        return weights;
    }
}
