package dev.cordillera.math;

import org.apache.commons.math3.util.FastMath;

/**
 * The standard normal distribution, to a few units in the last place, relative, in both tails. Written here because
 * commons-math evaluates erfc by a continued fraction that is many times slower, and has no scaled form.
 *
 * <p>The rational approximations are Cody's (Mathematics of Computation 23, 1969) for the error function and
 * Wichura's (algorithm AS 241, 1988) for the quantile. Coefficients run from the highest power down.
 */
public final class Normal {
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double INVERSE_ROOT_PI = 0.5641895835477563;
    private static final double INVERSE_ROOT_TWO_PI = 0.3989422804014327;

    /** The end of Cody's first interval, on which erf itself is approximated. */
    private static final double SMALL_ERF_LIMIT = 0.46875;

    /** Beyond this, {@code exp(-x^2 / 2)} is zero in double precision. */
    private static final double UNDERFLOW = 40;

    private static final double[] CENTRE_NUMERATOR = {
        2509.0809287301227,
        33430.57558358813,
        67265.7709270087,
        45921.95393154987,
        13731.69376550946,
        1971.5909503065513,
        133.14166789178438,
        3.3871328727963665
    };
    private static final double[] CENTRE_DENOMINATOR = {
        5226.495278852854,
        28729.085735721943,
        39307.89580009271,
        21213.794301586597,
        5394.196021424751,
        687.1870074920579,
        42.31333070160091,
        1
    };
    private static final double[] TAIL_NUMERATOR = {
        0.0007745450142783414,
        0.022723844989269184,
        0.2417807251774506,
        1.2704582524523684,
        3.6478483247632045,
        5.769497221460691,
        4.630337846156546,
        1.4234371107496835
    };
    private static final double[] TAIL_DENOMINATOR = {
        1.0507500716444169e-09,
        0.0005475938084995345,
        0.015198666563616457,
        0.14810397642748008,
        0.6897673349851,
        1.6763848301838038,
        2.053191626637759,
        1
    };
    private static final double[] FAR_TAIL_NUMERATOR = {
        2.0103343992922881e-07,
        2.7115555687434876e-05,
        0.0012426609473880784,
        0.026532189526576124,
        0.29656057182850487,
        1.7848265399172913,
        5.463784911164114,
        6.657904643501103
    };
    private static final double[] FAR_TAIL_DENOMINATOR = {
        2.0442631033899397e-15,
        1.421511758316446e-07,
        1.8463183175100548e-05,
        0.0007868691311456133,
        0.014875361290850615,
        0.1369298809227358,
        0.599832206555888,
        1
    };
    private static final double[] SMALL_NUMERATOR = {
        0.18577770618460315, 3.1611237438705655, 113.86415415105016, 377.485237685302, 3209.3775891384694
    };
    private static final double[] SMALL_DENOMINATOR = {
        1.0, 23.601290952344122, 244.02463793444417, 1282.6165260773723, 2844.236833439171
    };
    private static final double[] MIDDLE_NUMERATOR = {
        2.1531153547440383e-08,
        0.5641884969886701,
        8.883149794388377,
        66.11919063714163,
        298.6351381974001,
        881.952221241769,
        1712.0476126340707,
        2051.0783778260716,
        1230.3393547979972
    };
    private static final double[] MIDDLE_DENOMINATOR = {
        1.0,
        15.744926110709835,
        117.6939508913125,
        537.1811018620099,
        1621.3895745666903,
        3290.7992357334597,
        4362.619090143247,
        3439.3676741437216,
        1230.3393548037495
    };
    private static final double[] LARGE_NUMERATOR = {
        0.016315387137302097,
        0.30532663496123236,
        0.36034489994980445,
        0.12578172611122926,
        0.016083785148742275,
        0.0006587491615298378
    };
    private static final double[] LARGE_DENOMINATOR = {
        1.0, 2.568520192289822, 1.8729528499234604, 0.5279051029514285, 0.06051834131244132, 0.0023352049762686918
    };

    private Normal() {}

    public static double density(double x) {
        return INVERSE_ROOT_TWO_PI * expOfSquare(-0.5, x);
    }

    public static double cdf(double x) {
        double z = Math.abs(x) * ROOT_HALF;
        if (z <= SMALL_ERF_LIMIT) {
            return 0.5 + 0.5 * smallErf(x * ROOT_HALF);
        }
        double tail = 0.5 * positiveErfcx(z) * expOfSquare(-0.5, x);
        return x < 0 ? tail : 1 - tail;
    }

    /** The inverse of {@link #cdf}: infinite at 0 and 1, and NaN outside them. */
    public static double quantile(double probability) {
        double centred = probability - 0.5;
        if (Math.abs(centred) <= 0.425) {
            return centred * rational(CENTRE_NUMERATOR, CENTRE_DENOMINATOR, 0.180625 - centred * centred);
        }
        double tail = centred < 0 ? probability : 1 - probability;
        if (tail == 0) {
            return Math.copySign(Double.POSITIVE_INFINITY, centred);
        }
        double r = Math.sqrt(-FastMath.log(tail));
        double size = r <= 5
                ? rational(TAIL_NUMERATOR, TAIL_DENOMINATOR, r - 1.6)
                : rational(FAR_TAIL_NUMERATOR, FAR_TAIL_DENOMINATOR, r - 5);
        return centred < 0 ? -size : size;
    }

    /** The scaled complementary error function, {@code exp(x^2) erfc(x)}. Overflows below -26.6. */
    public static double erfcx(double x) {
        if (Math.abs(x) <= SMALL_ERF_LIMIT) {
            return FastMath.exp(x * x) * (1 - smallErf(x));
        }
        return x > 0 ? positiveErfcx(x) : 2 * expOfSquare(1, x) - positiveErfcx(-x);
    }

    private static double smallErf(double x) {
        return x * rational(SMALL_NUMERATOR, SMALL_DENOMINATOR, x * x);
    }

    private static double positiveErfcx(double x) {
        if (x <= 4) {
            return rational(MIDDLE_NUMERATOR, MIDDLE_DENOMINATOR, x);
        }
        double inverseSquare = 1 / (x * x);
        return (INVERSE_ROOT_PI - inverseSquare * rational(LARGE_NUMERATOR, LARGE_DENOMINATOR, inverseSquare)) / x;
    }

    /** {@code exp(factor x^2)} for a factor that is a power of two, without the error of rounding the square. */
    private static double expOfSquare(double factor, double x) {
        double size = Math.min(Math.abs(x), UNDERFLOW);
        // A float has 24 bits, so its square is exact; the rest is below 2e-4 and needs three terms.
        double head = (float) size;
        double rest = factor * (size - head) * (size + head);
        return FastMath.exp(factor * head * head) * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
    }

    private static double rational(double[] top, double[] bottom, double x) {
        double numerator = top[0];
        double denominator = bottom[0];
        for (int i = 1; i < top.length; i++) {
            numerator = numerator * x + top[i];
            denominator = denominator * x + bottom[i];
        }
        return numerator / denominator;
    }
}
