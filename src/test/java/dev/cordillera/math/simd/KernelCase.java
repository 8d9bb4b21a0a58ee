package dev.cordillera.math.simd;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Every kernel as a function of two arrays, with a source of the arguments that it usually meets. */
enum KernelCase {
    EXP((k, x, y, out, n) -> k.exp(x, out, n), r -> r.nextDouble(-760, 760)),
    LOG((k, x, y, out, n) -> k.log(x, out, n), r -> Math.scalb(r.nextDouble(1, 2), r.nextInt(-40, 40))),
    SIN((k, x, y, out, n) -> k.sinCos(x, out, y, n), KernelCase::anyScale),
    COS((k, x, y, out, n) -> k.sinCos(x, y, out, n), KernelCase::anyScale),
    ATAN2((k, x, y, out, n) -> k.atan2(x, y, out, n), r -> r.nextDouble(-3, 3)),
    INVERSE_NORMAL((k, x, y, out, n) -> k.inverseNormal(x.clone(), out, n), SplittableRandom::nextDouble),
    NORMAL_CDF((k, x, y, out, n) -> k.normalCdf(x, out, n), r -> r.nextDouble(-40, 10)),
    LOG_NORMAL_TAIL((k, x, y, out, n) -> k.logNormalTail(x, out, n), r -> r.nextDouble(-1, 9)),
    HASHED((k, x, y, out, n) -> k.hashedUniforms(Double.doubleToLongBits(y[0]), out, n), KernelCase::anyScale),
    SCRAMBLED(KernelCase::scrambled, KernelCase::anyScale),
    INDICES_ABOVE(KernelCase::indicesAbove, SplittableRandom::nextDouble),
    ADD_BY_LANE((k, x, y, out, n) -> k.addByLane(y, out, n - n % Kernels.LANES), KernelCase::anyScale),
    ADD_PRODUCTS_BY_LANE(
            (k, x, y, out, n) -> k.addProductsByLane(x, y, out, n - n % Kernels.LANES), KernelCase::anyScale),
    SELECT(
            (k, x, y, out, n) ->
                    k.select(x, y, Arrays.stream(y).map(each -> -each).toArray(), out, n),
            r -> r.nextInt(2)),
    DOT((k, x, y, out, n) -> out[0] = k.dot(x, y, n), KernelCase::anyScale);

    private interface KernelInvocation {
        void run(Kernels kernels, double[] x, double[] y, double[] out, int length);
    }

    private static final double[] EXTREMES = {
        0,
        Double.MIN_VALUE,
        1e-310,
        Double.MIN_NORMAL,
        1e-200,
        0x1p-34,
        0x1p-33,
        0.5,
        1 - 0x1p-33,
        1 - 0x1p-53,
        1,
        2,
        Math.PI / 2,
        Math.PI,
        9,
        37.5,
        38,
        708.5,
        709.78,
        709.79,
        745.1,
        745.2,
        1.6e6,
        1.7e6,
        1e18,
        1e200,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final KernelInvocation call;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<SplittableRandom> usual;

    KernelCase(KernelInvocation call, ToDoubleFunction<SplittableRandom> usual) {
        this.call = call;
        this.usual = usual;
    }

    void run(Kernels kernels, double[] x, double[] y, double[] out, int length) {
        call.run(kernels, x, y, out, length);
    }

    double[] arguments(SplittableRandom random, int length, double shareOfExtremes) {
        double[] values = new double[length];
        for (int i = 0; i < length; i++) {
            values[i] = random.nextDouble() < shareOfExtremes
                    ? EXTREMES[random.nextInt(EXTREMES.length)] * (random.nextBoolean() ? 1 : -1)
                    : usual.applyAsDouble(random);
        }
        return values;
    }

    private static double anyScale(SplittableRandom random) {
        return Math.scalb(random.nextDouble(-1, 1), random.nextInt(-4, 21));
    }

    private static void scrambled(Kernels kernels, double[] x, double[] y, double[] out, int length) {
        SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(y[0]));
        int rows = length / Kernels.LANES;
        kernels.scrambledUniforms(random.nextInt(), random.ints(28).toArray(), random.nextLong(), out, rows);
    }

    private static void indicesAbove(Kernels kernels, double[] x, double[] y, double[] out, int length) {
        int[] indices = new int[length];
        int count = kernels.indicesAbove(x, y[0], indices, length);
        for (int i = 0; i < count; i++) {
            out[i] = indices[i];
        }
    }
}
