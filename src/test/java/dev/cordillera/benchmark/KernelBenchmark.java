package dev.cordillera.benchmark;

import dev.cordillera.math.random.PseudoRandom;
import dev.cordillera.math.random.ScrambledSobol;
import dev.cordillera.math.random.Uniforms;
import dev.cordillera.math.simd.Simd;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds per element of each kernel. Add {@code -jvmArgsAppend -XX:UseAVX=2} for AVX2, {@code -jvmArgs -Xmx1g}
 * (which drops the vector module) for the plain kernels, and {@code -prof gc} to see that nothing allocates.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Uniforms.BLOCK)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    private static final int LENGTH = Uniforms.BLOCK;

    private final Uniforms sobol = new ScrambledSobol(1);
    private final Uniforms pseudoRandom = new PseudoRandom(1);
    private final double[] unit = new SplittableRandom(1).doubles(LENGTH).toArray();
    private final double[] signed =
            new SplittableRandom(2).doubles(LENGTH, -5, 5).toArray();
    private final double[] out = new double[LENGTH];
    private final double[] second = new double[LENGTH];
    private final int[] indices = new int[LENGTH];
    private int position;

    @Benchmark
    public double[] sobol() {
        return next(sobol);
    }

    @Benchmark
    public double[] pseudoRandom() {
        return next(pseudoRandom);
    }

    /** Draws afresh each time, or the processor would learn where the tails fall. Subtract {@link #sobol}. */
    @Benchmark
    public double[] sobolAndInverseNormal() {
        Simd.KERNELS.inverseNormal(next(sobol), second, LENGTH);
        return second;
    }

    @Benchmark
    public double[] exp() {
        Simd.KERNELS.exp(signed, out, LENGTH);
        return out;
    }

    @Benchmark
    public double[] log() {
        Simd.KERNELS.log(unit, out, LENGTH);
        return out;
    }

    @Benchmark
    public double[] sinCos() {
        Simd.KERNELS.sinCos(signed, out, second, LENGTH);
        return out;
    }

    @Benchmark
    public double[] atan2() {
        Simd.KERNELS.atan2(unit, signed, out, LENGTH);
        return out;
    }

    @Benchmark
    public double[] normalCdf() {
        Simd.KERNELS.normalCdf(signed, out, LENGTH);
        return out;
    }

    @Benchmark
    public double[] logNormalTail() {
        Simd.KERNELS.logNormalTail(unit, out, LENGTH);
        return out;
    }

    @Benchmark
    public double[] addByLane() {
        Simd.KERNELS.addByLane(unit, out, LENGTH);
        return out;
    }

    @Benchmark
    public int indicesAbove() {
        return Simd.KERNELS.indicesAbove(unit, 0.99, indices, LENGTH);
    }

    @Benchmark
    public double dot() {
        return Simd.KERNELS.dot(unit, signed, LENGTH);
    }

    private double[] next(Uniforms uniforms) {
        position++;
        uniforms.fill(position & 255, position >>> 10, out);
        return out;
    }
}
