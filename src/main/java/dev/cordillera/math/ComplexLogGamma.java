package dev.cordillera.math;

/**
 * The logarithm of the gamma function in the right half plane, up to a multiple of 2 pi i, by Stirling's series.
 * commons-math has it for real arguments only.
 */
final class ComplexLogGamma {
    /** From this modulus on, the terms kept leave less than 1e-17. */
    private static final double MIN_STIRLING_MODULUS = 10;

    /** {@code B(2k) / (2k (2k - 1))}, highest first. */
    private static final double[] STIRLING = {
        -3617.0 / 122400, 1.0 / 156, -691.0 / 360360, 1.0 / 1188, -1.0 / 1680, 1.0 / 1260, -1.0 / 360, 1.0 / 12
    };

    private ComplexLogGamma() {}

    /** {@code ln Gamma(b + a) - ln Gamma(b)}, which keeps its digits when a is tiny or b is huge. */
    static Complex ratio(Complex b, Complex a) {
        Complex base = b;
        // The product of 1 + a / (b + k) over the shifts, less 1.
        Complex excess = Complex.real(0);
        Complex product = Complex.ONE;
        while (base.norm() < MIN_STIRLING_MODULUS * MIN_STIRLING_MODULUS
                || base.plus(a).norm() < MIN_STIRLING_MODULUS * MIN_STIRLING_MODULUS) {
            excess = excess.plus(product.times(a.over(base)));
            product = product.times(base.plus(a).over(base));
            base = base.plus(1);
        }
        Complex top = base.plus(a);
        Complex share = a.over(base);
        Complex logQuotient =
                share.norm() < 0.25 ? share.log1p() : top.over(base).log();
        return base.plus(-0.5)
                .times(logQuotient)
                .plus(a.times(top.log().plus(-1)))
                .plus(stirlingRemainder(top).minus(stirlingRemainder(base)))
                .minus(excess.norm() < 0.25 ? excess.log1p() : product.log());
    }

    /** {@code ln Gamma(z) - (z - 1/2) ln z + z - ln(2 pi) / 2}, for a modulus of 10 or more. */
    static Complex stirlingRemainder(Complex z) {
        Complex inverse = Complex.ONE.over(z);
        Complex square = inverse.times(inverse);
        double re = 0;
        double im = 0;
        for (double coefficient : STIRLING) {
            double next = re * square.re() - im * square.im() + coefficient;
            im = re * square.im() + im * square.re();
            re = next;
        }
        return inverse.times(new Complex(re, im));
    }
}
