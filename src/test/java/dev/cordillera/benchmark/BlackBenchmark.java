package dev.cordillera.benchmark;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.Normal;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of each scalar function, on calls up to four deviations out of the money. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class BlackBenchmark {
    private static final int QUOTES = 1024;

    private final double[] distances = new double[QUOTES];
    private final double[] deviations = new double[QUOTES];
    private final double[] strikes = new double[QUOTES];
    private final double[] prices = new double[QUOTES];
    private int quote;

    @Setup
    public void makeQuotes() {
        Random random = new Random(1);
        for (int i = 0; i < QUOTES; i++) {
            distances[i] = random.nextDouble(4);
            deviations[i] = random.nextDouble(0.02, 0.6);
            strikes[i] = 100 * StrictMath.exp(distances[i] * deviations[i]);
            prices[i] = Black.price(OptionType.CALL, 100, strikes[i], deviations[i]);
        }
    }

    @Benchmark
    public double normalCdf() {
        return Normal.cdf(-distances[next()]);
    }

    @Benchmark
    public double price() {
        int i = next();
        return Black.price(OptionType.CALL, 100, strikes[i], deviations[i]);
    }

    @Benchmark
    public double impliedDeviation() {
        int i = next();
        return Black.impliedDeviation(OptionType.CALL, 100, strikes[i], prices[i])
                .orElseThrow();
    }

    private int next() {
        quote = (quote + 1) & (QUOTES - 1);
        return quote;
    }
}
