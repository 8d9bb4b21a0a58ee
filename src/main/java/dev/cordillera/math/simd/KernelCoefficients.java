package dev.cordillera.math.simd;

/**
 * The constants shared by the scalar and vector kernels. Polynomials list the highest power first. They were fitted in
 * 50-digit arithmetic: polynomials by Chebyshev interpolation, rational functions by least squares reweighted towards
 * the smallest maximum error.
 */
final class KernelCoefficients {
    /** Adding this rounds to a whole number, which is left in the low bits. Conversions to long are far slower. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = 0x4338000000000000L;

    /** As {@link #ROUNDER}, but the low bits are left as the exponent field of that power of two. */
    static final double EXPONENT_ROUNDER = ROUNDER + 1023;

    static final long SIGN_BIT = Long.MIN_VALUE;
    static final long MANTISSA_MASK = (1L << 52) - 1;
    static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;

    /** Added to a number's bits, carries into the exponent when the mantissa reaches the root of two. */
    static final long MANTISSA_SHIFT = 0x3ff0000000000000L - ROOT_HALF_BITS;

    static final double LOG2_E = 0x1.71547652b82fep+0;
    static final double TWO_OVER_PI = 2 / Math.PI;

    // The leading parts end in zeros, so their products with the whole numbers that arise are exact.
    static final double LN2_HIGH = 0x1.62e42fee00000p-1;
    static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    static final double HALF_PI_HIGH = 0x1.921fb54400000p+0;
    static final double HALF_PI_MIDDLE = 0x1.0b4611a600000p-34;
    static final double HALF_PI_LOW = 0x1.3198a2e037073p-69;
    static final double QUARTER_PI_HIGH = Math.PI / 4;
    static final double QUARTER_PI_LOW = 0x1.1a62633145c07p-55;

    /** Beyond this size an exponential is zero or infinite. */
    static final double EXP_LIMIT = 750;
    /** Up to this size it is a normal number, which one power of two can scale. */
    static final double ORDINARY_EXP_LIMIT = 700;

    /** Up to this angle the number of quarter turns fits in 20 bits. */
    static final double ANGLE_LIMIT = 1.6e6;

    /** The least {@code p (1 - p)} that the main quantile formula covers. It leaves out 0.4% of uniforms. */
    static final double QUANTILE_LIMIT = 0x1p-9;

    /** The largest {@code w = -ln(4 p (1 - p))} that the near-tail quantile formula covers. */
    static final double NEAR_LIMIT = 21.5;

    /** Just beyond this the normal tail becomes subnormal. */
    static final double CDF_LIMIT = 37.5;

    /** The range of z that {@link #LOG_TAIL_NUMERATOR} covers starts here. */
    static final double LOG_TAIL_FROM = -1;

    static final double LOG_TAIL_TO = 9;

    /** {@code (exp(r) - 1 - r) / r^2} for {@code |r| <= ln(2) / 2}. */
    static final double[] EXP = {
        0x1.af391e6e333cep-26,
        0x1.28918495c4293p-22,
        0x1.71de0d763b921p-19,
        0x1.a019b90dd5ff8p-16,
        0x1.a01a01a7d5d90p-13,
        0x1.6c16c1788bacfp-10,
        0x1.1111111110993p-7,
        0x1.5555555553d63p-5,
        0x1.5555555555556p-3,
        0x1.0000000000001p-1
    };

    /** {@code (2 atanh(s) / s - 2) / s^2} in {@code s^2}, for {@code |s| <= 0.1716}. */
    static final double[] LOG = {
        0x1.2b58f4c8d9f6cp-3,
        0x1.39fe52a20d649p-3,
        0x1.7462b5152e8e0p-3,
        0x1.c71c62e40b94dp-3,
        0x1.2492492df26cep-2,
        0x1.99999999952d8p-2,
        0x1.5555555555558p-1
    };

    /** {@code (sin(r) - r) / r^3} in {@code r^2}, for {@code |r| <= pi / 4}. */
    static final double[] SIN = {
        0x1.5e0ae8e37201dp-33,
        -0x1.ae600a7a70c61p-26,
        0x1.71de379607474p-19,
        -0x1.a01a019e83460p-13,
        0x1.1111111110bb1p-7,
        -0x1.5555555555555p-3
    };

    /** {@code (cos(r) - 1 + r^2 / 2) / r^4} in {@code r^2}, for {@code |r| <= pi / 4}. */
    static final double[] COS = {
        -0x1.907d724680cf5p-37,
        0x1.1eeb68a508534p-29,
        -0x1.27e4fa179895fp-22,
        0x1.a01a019f4e7d9p-16,
        -0x1.6c16c16c16966p-10,
        0x1.5555555555555p-5
    };

    /** {@code (atan(t) - t) / t^3} in {@code t^2}, for {@code |t| <= 1/2}. */
    static final double[] ATAN = {
        -0x1.2dfbaab9710b4p-7,
        0x1.99b4e0c0525b8p-6,
        -0x1.37d750492bdb7p-5,
        0x1.7b20b751c89b3p-5,
        -0x1.ad44da04adb64p-5,
        0x1.e1a7b2562ef37p-5,
        -0x1.110ea50256ab7p-4,
        0x1.3b138e6372dc9p-4,
        -0x1.745d16026efd7p-4,
        0x1.c71c71c01b24cp-4,
        -0x1.2492492488296p-3,
        0x1.99999999998e1p-3,
        -0x1.5555555555555p-2
    };

    /**
     * The normal quantile over {@code p - 1/2}, in {@code r = p (1 - p)} from 2^-9 to 1/4, is this scale times the product of
     * r plus each zero, over the product of r plus each pole.
     */
    static final double QUANTILE_SCALE = 0x1.6eee1d05f8267p-1;

    static final double[] QUANTILE_ZEROS = {
        0x1.fddbb57549b7fp+1,
        0x1.ab861584f3489p-2,
        0x1.dd99e4f098b9dp-4,
        0x1.4e4ac0954ba58p-5,
        0x1.f0af722bf6ffep-7,
        0x1.67777437a2344p-8,
        0x1.c02f4bac94832p-10,
        0x1.3e11a548f5c77p-12
    };
    static final double[] QUANTILE_POLES = {
        0x1.6c8cad85cd685p+0,
        0x1.23039882a0dcbp-2,
        0x1.7a220356cfb66p-4,
        0x1.1a0610c068f60p-5,
        0x1.b0f381a6a976ap-7,
        0x1.3e30270506829p-8,
        0x1.8b3f56fdac8f4p-10,
        0x1.0880a4018203fp-12
    };

    /** The size of the normal quantile in {@code w = -ln(4 p (1 - p))}, from 4.85 to 21.5. */
    static final double[] NEAR_NUMERATOR = {
        0x1.767656bf0f513p-22,
        0x1.5647083388eb8p-13,
        0x1.ba5be6b9fda13p-8,
        0x1.ff186e93e1cc7p-5,
        0x1.0dfd0ff94a603p-1,
        0x1.9cb435b28bfc0p+0,
        0x1.aae8813f77912p-2
    };

    static final double[] NEAR_DENOMINATOR = {
        0x1.0f6fb5e4a7848p-17,
        0x1.f144b91dedf77p-11,
        0x1.19de0e22a44b9p-6,
        0x1.109706f39c37ep-3,
        0x1.d3d26f01a30d7p-1,
        0x1.0000000000000p+0
    };

    /** The size of the normal quantile in {@code sqrt(w)}, from 4.6 to 27.3. */
    static final double[] FAR_NUMERATOR = {
        0x1.c986ec51c3b44p-8,
        0x1.1ee6fd29164bfp-2,
        0x1.d5d6a85d7d819p+0,
        0x1.83d566f540b80p+0,
        0x1.2d0a355528991p-1,
        0x1.d26c6563397f0p-1
    };

    static final double[] FAR_DENOMINATOR = {
        0x1.4384287d2ab1ep-8, 0x1.95c9925328225p-3, 0x1.4f29e26e5a88bp+0, 0x1.54faa16c31c86p+0, 0x1.0000000000000p+0
    };

    /** {@code (1 - Phi(z)) exp(z^2 / 2)} for every z from 0 up. */
    static final double[] TAIL_NUMERATOR = {
        0x1.06249c391fd88p-19,
        0x1.a03463977cd9fp-15,
        0x1.46c97aced0b93p-11,
        0x1.46fe91465192fp-8,
        0x1.c737f8a9d1679p-6,
        0x1.c70d0d8f3fc8ep-4,
        0x1.465c85c4b304dp-2,
        0x1.44e1d54facd2bp-1,
        0x1.9acae4860010cp-1,
        0x1.0000000000000p-1
    };

    static final double[] TAIL_DENOMINATOR = {
        0x1.488c2b8259666p-18,
        0x1.04d14d1781565p-13,
        0x1.9ad9a649b3acbp-10,
        0x1.9de6e8722b31fp-7,
        0x1.23a0171fd6766p-4,
        0x1.29b69aa220e6bp-2,
        0x1.bb1de950fd538p-1,
        0x1.d8625c50c3b58p+0,
        0x1.57cf98f85d9f5p+1,
        0x1.3386871250d7bp+1,
        0x1.0000000000000p+0
    };

    /** {@code ln(1 - Phi(z)) + z^2 / 2} for z from -1 to 9. */
    static final double[] LOG_TAIL_NUMERATOR = {
        -0x1.fcaede51a22f8p-16,
        -0x1.f7bf3a59a0a78p-10,
        -0x1.c150e779ed3d1p-6,
        -0x1.8562c2775a2afp-3,
        -0x1.5cb270335d567p-1,
        -0x1.5b503f9e6ab23p+0,
        -0x1.62e42ff719011p-1
    };

    static final double[] LOG_TAIL_DENOMINATOR = {
        0x1.2af4e9f6423c0p-18,
        0x1.c10293c15b6a6p-12,
        0x1.0a992472a3fd4p-7,
        0x1.195b851b3f36fp-4,
        0x1.44428a050f148p-2,
        0x1.9cc500eb32ea9p-1,
        0x1.0000000000000p+0
    };

    private KernelCoefficients() {}

    static double horner(double[] coefficients, double x) {
        double sum = coefficients[0];
        for (int j = 1; j < coefficients.length; j++) {
            sum = sum * x + coefficients[j];
        }
        return sum;
    }
}
