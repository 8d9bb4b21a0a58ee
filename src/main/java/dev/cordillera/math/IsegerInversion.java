package dev.cordillera.math;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Den Iseger's (2006) inversion of a Laplace transform at many evenly spaced points at once. Poisson's summation formula
 * gives the discrete Fourier transform of the damped samples as an infinite sum of values of the transform; a Gauss rule
 * of 16 points replaces that sum, and one FFT recovers the samples. It reaches about 1e-12 for a function that is smooth
 * on the scale of the spacing, and it gives no sign of its own error.
 */
public final class IsegerInversion {
    private static final int ORDER = 16;
    private static final int OVERSAMPLING = 4;
    /** Aliases are damped by exp(-28), and rounding at the last point is magnified by exp(7). */
    private static final double DAMPING = 28;

    /** The upper half of the rule; the lower half follows because the function is real. */
    private static final double[] FREQUENCIES = new double[ORDER / 2];

    private static final double[] WEIGHTS = new double[ORDER / 2];

    static {
        double[] offDiagonal = new double[ORDER - 1];
        Arrays.setAll(offDiagonal, j -> 0.5 / Math.sqrt(4.0 * (j + 1) * (j + 1) - 1));
        EigenDecomposition jacobi = new EigenDecomposition(new double[ORDER], offDiagonal);
        for (int k = 0; k < ORDER / 2; k++) {
            double eigenvalue = jacobi.getRealEigenvalue(k);
            double first = jacobi.getEigenvector(k).getEntry(0);
            FREQUENCIES[k] = 1 / eigenvalue - Math.PI;
            WEIGHTS[k] = first * first / (4 * eigenvalue * eigenvalue);
        }
    }

    private IsegerInversion() {}

    /**
     * The points at which {@link #invert} needs the transform.
     *
     * @param count the samples wanted, a power of two
     */
    public static ComplexArray nodes(double spacing, int count) {
        int size = OVERSAMPLING * count;
        ComplexArray nodes = ComplexArray.zeros(size * FREQUENCIES.length);
        Arrays.fill(nodes.re(), DAMPING / (size * spacing));
        Arrays.setAll(nodes.im(), n -> (FREQUENCIES[n / size] + 2 * Math.PI * (n % size + 0.5) / size) / spacing);
        return nodes;
    }

    /** The function at 0, spacing, 2 spacing and so on, from its transform at the nodes. At 0 it gives half the jump. */
    public static double[] invert(ComplexArray values, double spacing) {
        int size = values.length() / FREQUENCIES.length;
        double[][] spectrum = new double[2][size];
        for (int n = 0; n < values.length(); n++) {
            spectrum[0][n % size] += WEIGHTS[n / size] * values.re()[n];
            spectrum[1][n % size] += WEIGHTS[n / size] * values.im()[n];
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] samples = new double[size / OVERSAMPLING];
        for (int k = 0; k < samples.length; k++) {
            // The nodes sit at midpoints, so that the two halves of the rule mirror each other exactly.
            Complex undamping = new Complex(DAMPING * k / size, Math.PI * k / size).exp();
            samples[k] = 2
                    * undamping
                            .times(new Complex(spectrum[0][k], spectrum[1][k]))
                            .re()
                    / spacing;
        }
        return samples;
    }
}
