package dev.cordillera.model.heston.grid;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.dynamics.VarianceGridTransform.NormalMixtureComponent;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * One step between two sets of nodes, as a banded matrix. Given the variances v and w at its ends and their integral I,
 * the return is normal with variance {@code (1 - rho^2) I} and mean {@code rho (w - v - kappa theta dt + kappa I) / sigma
 * - I / 2}. With a Gauss rule for I, each entry is a probability times a small mixture of normals.
 */
final class VarianceTransitionMatrix {
    /** Keeps products clear of subnormal numbers, which are slow. */
    private static final double LOWEST_EXPONENT = -200;

    private final int[] firstColumn;
    private final int[] rowStart;
    /** By point of the Gauss rule, then by entry. */
    private final double[][] probabilities;

    private final double[][] means;
    private final double[][] variances;

    VarianceTransitionMatrix(SquareRootProcessStep step, VarianceNodes from, VarianceNodes to, int gaussPoints) {
        firstColumn = new int[from.count()];
        rowStart = new int[from.count() + 1];
        for (int i = 0; i < from.count(); i++) {
            double mean = step.mean(from.roots()[i] * from.roots()[i]);
            firstColumn[i] = Math.max(to.indexAbove(SquareRootProcessStep.lowestRoot(mean, step.scale())) - 1, 0);
            rowStart[i + 1] = rowStart[i]
                    + to.indexAbove(SquareRootProcessStep.highestRoot(mean, step.scale()))
                    + 1
                    - firstColumn[i];
        }
        int points = step.observed() ? gaussPoints : 1;
        probabilities = new double[points][rowStart[from.count()]];
        means = new double[points][rowStart[from.count()]];
        variances = new double[points][rowStart[from.count()]];
        IntegratedVarianceQuadrature integral = new IntegratedVarianceQuadrature(
                step.process().kappa(), step.process().sigma(), step.order(), step.years());
        for (int i = 0; i < from.count(); i++) {
            fillRow(i, from.roots()[i], to, step, integral);
        }
    }

    /** The density of w is in proportion to {@code w^nu exp(-w / 2 scale)} times the Bessel count's total. */
    private void fillRow(
            int row, double root, VarianceNodes to, SquareRootProcessStep step, IntegratedVarianceQuadrature integral) {
        double kappa = step.process().kappa();
        double rho = step.process().rho();
        double scale = step.scale();
        double besselScale = root * FastMath.exp(-kappa * step.years() / 2) / scale;
        double[] logs = new double[rowStart[row + 1] - rowStart[row]];
        double[] points = new double[means.length];
        double[] weights = new double[means.length];
        weights[0] = 1;
        for (int k = 0; k < logs.length; k++) {
            double end = to.roots()[firstColumn[row] + k];
            BesselDistribution count = BesselDistribution.of(step.order(), besselScale * end);
            logs[k] = to.logWeights()[firstColumn[row] + k]
                    + 2 * step.order() * FastMath.log(end)
                    - end * end / (2 * scale)
                    + count.logTotal();
            if (step.observed()) {
                integral.rule(root * root + end * end, count, points, weights);
            }
            double varianceChange = (end - root) * (end + root) - kappa * step.theta() * step.years();
            for (int c = 0; c < points.length; c++) {
                int entry = rowStart[row] + k;
                probabilities[c][entry] = weights[c];
                double shock =
                        (varianceChange + kappa * points[c]) / step.process().sigma();
                means[c][entry] = step.observed() ? rho * shock - points[c] / 2 : 0;
                variances[c][entry] = (1 - rho * rho) * points[c];
            }
        }
        normalize(row, logs);
    }

    /** Normalises a row to sum to one. The grid is then a true distribution, so inverting its transform is stable. */
    private void normalize(int row, double[] logs) {
        double largest = Arrays.stream(logs).max().orElseThrow();
        double total = 0;
        for (int k = 0; k < logs.length; k++) {
            double density = FastMath.exp(Math.max(logs[k] - largest, LOWEST_EXPONENT));
            for (double[] point : probabilities) {
                point[rowStart[row] + k] *= density;
                total += point[rowStart[row] + k];
            }
        }
        for (double[] point : probabilities) {
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                point[entry] /= total;
            }
        }
    }

    /** Each probability times {@code E exp(-s r^2)}, where r also has one of the given normals added to it. */
    LaplaceWeightedMatrix weighted(Complex s, List<NormalMixtureComponent> additions) {
        int length = means[0].length;
        LaplaceWeightedMatrix sum = new LaplaceWeightedMatrix(length);
        ComplexArray exponent = ComplexArray.zeros(length);
        ComplexArray factor = ComplexArray.zeros(length);
        for (NormalMixtureComponent addition : additions) {
            for (int c = 0; c < means.length; c++) {
                normalSquares(s, c, addition, exponent, factor);
                sum.add(exponent, factor);
            }
        }
        return sum;
    }

    /** With {@code a = 1 + 2 s variance}, the exponent is {@code -s mean^2 / a} and the factor {@code 1 / sqrt(a)}. */
    private void normalSquares(
            Complex s, int point, NormalMixtureComponent addition, ComplexArray exponent, ComplexArray factor) {
        double[] probability = probabilities[point];
        double[] mean = means[point];
        double[] variance = variances[point];
        for (int e = 0; e < mean.length; e++) {
            double twice = 2 * (variance[e] + addition.variance());
            double re = 1 + twice * s.re();
            double im = twice * s.im();
            double modulus = Math.sqrt(re * re + im * im);
            double root = Math.sqrt(2 * (modulus + re));
            double inverse = 1 / (modulus * root);
            double scaled = (mean[e] + addition.mean()) * inverse * root;
            exponent.re()[e] = -scaled * scaled * (s.re() * re + s.im() * im);
            exponent.im()[e] = -scaled * scaled * s.im();
            double size = probability[e] * addition.probability() * inverse;
            factor.re()[e] = size * (modulus + re);
            factor.im()[e] = -size * im;
        }
    }

    /** The matrix at one s, as {@code exp(logScale)} times its entries. */
    final class LaplaceWeightedMatrix {
        private final double[] re;
        private final double[] im;
        private double logScale = Double.NEGATIVE_INFINITY;

        private LaplaceWeightedMatrix(int length) {
            re = new double[length];
            im = new double[length];
        }

        double logScale() {
            return logScale;
        }

        /** Adds {@code factor exp(exponent)}, overwriting {@code exponent}. */
        private void add(ComplexArray exponent, ComplexArray factor) {
            double[] size = exponent.re();
            double largest = logScale;
            for (double value : size) {
                largest = value > largest ? value : largest;
            }
            double kept = FastMath.exp(Math.max(logScale - largest, LOWEST_EXPONENT));
            logScale = largest;
            for (int e = 0; e < size.length; e++) {
                size[e] = Math.max(size[e] - largest, LOWEST_EXPONENT);
            }
            double[] sin = exponent.im();
            double[] cos = new double[size.length];
            Simd.KERNELS.exp(size, size, size.length);
            Simd.KERNELS.sinCos(sin, sin, cos, size.length);
            double[] factorRe = factor.re();
            double[] factorIm = factor.im();
            for (int e = 0; e < size.length; e++) {
                re[e] = kept * re[e] + size[e] * (factorRe[e] * cos[e] - factorIm[e] * sin[e]);
            }
            for (int e = 0; e < size.length; e++) {
                im[e] = kept * im[e] + size[e] * (factorRe[e] * sin[e] + factorIm[e] * cos[e]);
            }
        }

        /** One backward step: maps values on the nodes at the step's end to values on the nodes at its start. */
        ComplexArray times(ComplexArray later) {
            double[] laterRe = later.re();
            double[] laterIm = later.im();
            ComplexArray earlier = ComplexArray.zeros(firstColumn.length);
            for (int row = 0; row < firstColumn.length; row++) {
                int offset = firstColumn[row] - rowStart[row];
                double sumRe = 0;
                double sumIm = 0;
                for (int e = rowStart[row]; e < rowStart[row + 1]; e++) {
                    sumRe += re[e] * laterRe[e + offset] - im[e] * laterIm[e + offset];
                    sumIm += re[e] * laterIm[e + offset] + im[e] * laterRe[e + offset];
                }
                earlier.re()[row] = sumRe;
                earlier.im()[row] = sumIm;
            }
            return earlier;
        }
    }
}
