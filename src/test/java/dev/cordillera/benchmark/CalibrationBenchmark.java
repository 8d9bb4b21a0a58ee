package dev.cordillera.benchmark;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.support.Surfaces;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One whole fit on one thread, to Heston quotes out to two years with 0.15 volatility points of noise. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
public class CalibrationBenchmark {
    @Param({"HESTON", "STEPPED_HESTON"})
    public String family;

    /** Expiries by strikes. */
    @Param({"8x13", "30x50"})
    public String sheet;

    private Underlying asset;

    @Setup
    public void makeQuotes() {
        String[] sizes = sheet.split("x", -1);
        int count = Integer.parseInt(sizes[0]);
        double[] expiries = IntStream.range(0, count)
                .mapToDouble(i -> StrictMath.pow(24, i / (count - 1.0)) / 12)
                .toArray();
        Random random = new Random(1);
        asset = Surfaces.asset(Surfaces.shifted(
                Surfaces.of(new Heston(0.0348, 1.15, 0.0348, 0.39, -0.64, null), Integer.parseInt(sizes[1]), expiries),
                quote -> 0.0015 * random.nextGaussian()));
    }

    @Benchmark
    public Calibration fit() {
        return Calibrator.fit(asset, new FitToQuotes(family, null, null), Execution.SERIAL);
    }
}
