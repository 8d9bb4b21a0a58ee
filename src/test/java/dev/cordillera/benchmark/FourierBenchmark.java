package dev.cordillera.benchmark;

import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.Heston;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.pricing.fourier.FourierSlice;
import dev.cordillera.pricing.fourier.SlicePrices;
import dev.cordillera.support.Pricing;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Heston vanillas on a spot of 100. Ladders are timed per option, with nothing kept between calls. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class FourierBenchmark {
    /** 1e-8 in currency. */
    private static final double TOLERANCE = 1e-10;

    private static final int[] ALL_PARAMETERS = {0, 1, 2, 3, 4};

    public enum FourierWorkload {
        REFERENCE,
        FAR_FROM_FELLER,
        ONE_MONTH;

        Heston model() {
            return this == FAR_FROM_FELLER
                    ? new Heston(0.04, 0.5, 0.04, 1, -0.9, null)
                    : new Heston(0.0348, 1.15, 0.0348, 0.39, -0.64, null);
        }

        double expiry() {
            return this == ONE_MONTH ? 1.0 / 12 : 1;
        }
    }

    @Param
    public FourierWorkload workload;

    private final double[] hundred = strikes(100, 0.5, 0.01);
    private final double[] thousands = strikes(2000, 0.5, 0.0005);
    private Underlying asset;
    private CharacteristicFunction law;
    private FourierSlice quotes;

    @Setup
    public void prepare() {
        asset = Pricing.market(Pricing.MARKET).underlying("A", "");
        law = workload.model()
                .dynamics(asset)
                .find(CharacteristicFunction.class)
                .orElseThrow();
        quotes = FourierSlice.prepare(law, 0, workload.expiry(), strikes(13, 0.7, 0.05), 1e-8, Execution.SERIAL);
    }

    @Benchmark
    @OperationsPerInvocation(100)
    public SlicePrices hundredStrikes() {
        return ladder(hundred);
    }

    @Benchmark
    @OperationsPerInvocation(2000)
    public SlicePrices twoThousandStrikes() {
        return ladder(thousands);
    }

    /** To the accuracy that the pricer asks for. */
    @Benchmark
    public SlicePrices oneForwardStart() {
        return FourierSlice.priceOnce(
                law, 0.5, 0.5 + workload.expiry(), new double[] {0.98}, TOLERANCE, Execution.SERIAL);
    }

    /** What one step of a fit does for one expiry. */
    @Benchmark
    public double[][] thirteenQuotesWithGradient() {
        return quotes.evaluate(law).gradient(workload.model(), asset, ALL_PARAMETERS);
    }

    private SlicePrices ladder(double[] strikes) {
        return FourierSlice.priceOnce(law, 0, workload.expiry(), strikes, TOLERANCE, Execution.SERIAL);
    }

    private static double[] strikes(int count, double first, double step) {
        return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    }
}
