package dev.cordillera.math;

import java.util.stream.IntStream;

/**
 * {@code exp(x^2) erfc(x)} for x with a real part that is not negative, to a relative error of about 1e-15. It is
 * Weideman's series for the Faddeeva function, a polynomial in {@code (L - x) / (L + x)}.
 */
public final class ComplexErfcx {
    private static final int TERMS = 40;

    /** L, at its best value for that many terms. */
    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));

    private static final double INVERSE_ROOT_PI = 1 / Math.sqrt(Math.PI);

    private static final double[] COEFFICIENTS = IntStream.rangeClosed(1, TERMS)
            .mapToDouble(ComplexErfcx::coefficient)
            .toArray();

    private ComplexErfcx() {}

    public static Complex of(Complex x) {
        Complex inverse = Complex.ONE.over(x.plus(SCALE));
        double ratioRe = 2 * SCALE * inverse.re() - 1;
        double ratioIm = 2 * SCALE * inverse.im();
        double re = 0;
        double im = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            double next = re * ratioRe - im * ratioIm + COEFFICIENTS[n];
            im = re * ratioIm + im * ratioRe;
            re = next;
        }
        return new Complex(2 * re, 2 * im).times(inverse).plus(INVERSE_ROOT_PI).times(inverse);
    }

    /** A Fourier coefficient of {@code exp(-t^2) (L^2 + t^2)} at {@code t = L tan(angle / 2)}. */
    private static double coefficient(int order) {
        int points = 2 * TERMS;
        double sum = SCALE * SCALE / 2;
        for (int k = 1; k < points; k++) {
            double angle = Math.PI * k / points;
            double t = SCALE * StrictMath.tan(angle / 2);
            sum += StrictMath.exp(-t * t) * (SCALE * SCALE + t * t) * StrictMath.cos(order * angle);
        }
        return sum / points;
    }
}
