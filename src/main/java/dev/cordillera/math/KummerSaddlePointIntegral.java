package dev.cordillera.math;

import dev.cordillera.math.simd.Kernels;
import dev.cordillera.math.simd.Simd;

/**
 * {@link KummerFunction}'s integral for a large a: the trapezoid rule in ln t, on the line of steepest descent through the
 * saddle of {@code a ln t + beta ln(1 - t) - z t}, where {@code beta = b - 1}.
 */
final class KummerSaddlePointIntegral {
    private static final Kernels KERNELS = Simd.KERNELS;

    /** Nodes on each side of the saddle. */
    private static final int NODES_PER_SIDE = 32;

    private static final int NODES = 2 * NODES_PER_SIDE;

    /** The distance between nodes, in standard deviations of the peak. */
    private static final double SPACING = 0.4;

    /** Above this {@code |a|} the peak is nearly Gaussian. */
    private static final double MIN_MODULUS_OF_A = 60;

    /** Above this real part of the discriminant's root, the other saddle is negligible. */
    private static final double MIN_SADDLE_SEPARATION = 70;

    /** The sum on one side stops after a term this small, relative to the peak. */
    private static final double NEGLIGIBLE_TERM = 1e-18;

    private final double z;
    private final double logZ;
    private final double[] re = new double[NODES];
    private final double[] im = new double[NODES];
    private final double[] first = new double[NODES];
    private final double[] second = new double[NODES];
    private final double[] third = new double[NODES];
    private final double[] rounding = new double[NODES];

    KummerSaddlePointIntegral(double z, double logZ) {
        this.z = z;
        this.logZ = logZ;
    }

    /** Whether the peak is nearly normal and the other saddle is negligible. */
    static boolean isSharp(Complex a, Complex b, double z) {
        return a.norm() > MIN_MODULUS_OF_A * MIN_MODULUS_OF_A
                && discriminantRoot(a, b.plus(-1), z).re() > MIN_SADDLE_SEPARATION;
    }

    /** The root of the discriminant of the saddle's equation, {@code z t^2 - (z + a + beta) t + a = 0}. */
    private static Complex discriminantRoot(Complex a, Complex beta, double z) {
        Complex gap = beta.minus(a).plus(z);
        return gap.times(gap).plus(a.times(beta).times(4)).sqrt();
    }

    Complex log(Complex a, Complex b) {
        Complex beta = b.plus(-1);
        Complex discriminantRoot = discriminantRoot(a, beta, z);
        // The saddle is t = a / whole, and 1 - t = rest / whole.
        Complex rest = discriminantRoot.plus(beta.minus(a)).plus(z).times(0.5);
        Complex whole = rest.plus(a);
        Complex odds = a.over(rest);
        Complex peakWidth = rest.over(discriminantRoot).sqrt();
        Complex step = peakWidth.over(a.sqrt()).times(SPACING);
        Complex zt = a.over(whole).times(z);
        fillSide(0, step, a, odds, zt);
        fillSide(NODES_PER_SIDE, step.times(-1), a, odds, zt);
        Complex integral = sum(beta).times(peakWidth).times(SPACING / Math.sqrt(2 * Math.PI));

        // With Stirling's formula for Gamma(a), the large terms cancel analytically: z t / a = 1 - shortfall.
        Complex shortfall = beta.over(rest);
        Complex logLevel = shortfall.norm() < 0.25
                ? shortfall.times(-1).log1p()
                : whole.log().times(-1).plus(logZ);
        return a.times(logLevel.plus(shortfall))
                .minus(beta.times(odds.log1p()))
                .minus(ComplexLogGamma.stirlingRemainder(a))
                .plus(integral.log());
    }

    /**
     * Fills one side's nodes. {@code re} and {@code im} get the exponent without its term in beta. That term needs the
     * logarithm of {@code (1 - t) / (1 - saddle)}, whose real part, imaginary part and squared modulus go in
     * {@code first}, {@code second} and {@code third}.
     */
    private void fillSide(int offset, Complex step, Complex a, Complex odds, Complex zt) {
        Complex unit = step.expm1();
        Complex linear = a.times(step);
        double growthRe = 0;
        double growthIm = 0;
        for (int k = 1; k <= NODES_PER_SIDE; k++) {
            double next = growthRe + (unit.re() + (growthRe * unit.re() - growthIm * unit.im()));
            growthIm += unit.im() + (growthRe * unit.im() + growthIm * unit.re());
            growthRe = next;
            int node = offset + k - 1;
            re[node] = k * linear.re() - (zt.re() * growthRe - zt.im() * growthIm);
            im[node] = k * linear.im() - (zt.re() * growthIm + zt.im() * growthRe);
            double x = odds.im() * growthIm - odds.re() * growthRe;
            double y = -(odds.re() * growthIm + odds.im() * growthRe);
            double excess = 2 * x + (x * x + y * y);
            first[node] = 1 + x;
            second[node] = y;
            third[node] = 1 + excess;
            rounding[node] = (excess - (third[node] - 1)) / third[node];
        }
    }

    private Complex sum(Complex beta) {
        KERNELS.atan2(second, first, second, NODES);
        KERNELS.log(third, third, NODES);
        for (int node = 0; node < NODES; node++) {
            double logModulus = (third[node] + rounding[node]) / 2;
            re[node] += beta.re() * logModulus - beta.im() * second[node];
            im[node] += beta.re() * second[node] + beta.im() * logModulus;
        }
        KERNELS.exp(re, re, NODES);
        KERNELS.sinCos(im, second, first, NODES);
        double sumRe = 1;
        double sumIm = 0;
        for (int offset = 0; offset < NODES; offset += NODES_PER_SIDE) {
            // Far out, the line leaves the path of steepest descent and the terms grow again. Stop before that.
            double last = 1;
            for (int node = offset;
                    node < offset + NODES_PER_SIDE && re[node] < last && last > NEGLIGIBLE_TERM;
                    node++) {
                last = re[node];
                sumRe += last * first[node];
                sumIm += last * second[node];
            }
        }
        return new Complex(sumRe, sumIm);
    }
}
