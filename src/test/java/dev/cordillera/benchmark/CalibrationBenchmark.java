package dev.cordillera.benchmark;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.Calibrator;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.Heston;
import dev.cordillera.support.SyntheticSurfaces;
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
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class CalibrationBenchmark {
    /** W5 and its neighbours, and then larger fits. */
    public enum CalibrationWorkload {
        W5("HESTON", REFERENCE, FitObjective.IMPLIED_VOLATILITY, 8, 13),
        W5_FAR_FROM_FELLER(
                "HESTON", new Heston(0.04, 0.5, 0.04, 1, -0.7, null), FitObjective.IMPLIED_VOLATILITY, 8, 13),
        W5_TO_PRICES("HESTON", REFERENCE, FitObjective.PRICE, 8, 13),
        LARGE("HESTON", REFERENCE, FitObjective.IMPLIED_VOLATILITY, 30, 50),
        LARGE_STEPPED("STEPPED_HESTON", REFERENCE, FitObjective.IMPLIED_VOLATILITY, 30, 50),
        LARGE_BERGOMI("BERGOMI", REFERENCE, FitObjective.IMPLIED_VOLATILITY, 30, 50),
        LARGE_TWO_FACTOR("BERGOMI_TWO_FACTOR", REFERENCE, FitObjective.IMPLIED_VOLATILITY, 30, 50);

        private final String family;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Heston truth;

        private final FitObjective objective;
        private final int expiries;
        private final int strikes;

        CalibrationWorkload(String family, Heston truth, FitObjective objective, int expiries, int strikes) {
            this.family = family;
            this.truth = truth;
            this.objective = objective;
            this.expiries = expiries;
            this.strikes = strikes;
        }
    }

    private static final Heston REFERENCE = new Heston(0.0348, 1.15, 0.0348, 0.39, -0.64, null);

    @Param
    public CalibrationWorkload workload;

    private Underlying asset;

    @Setup
    public void makeQuotes() {
        int count = workload.expiries;
        double[] expiries = IntStream.range(0, count)
                .mapToDouble(i -> StrictMath.pow(24, i / (count - 1.0)) / 12)
                .toArray();
        Random random = new Random(1);
        asset = SyntheticSurfaces.asset(SyntheticSurfaces.shifted(
                SyntheticSurfaces.of(workload.truth, workload.strikes, expiries),
                quote -> 0.0015 * random.nextGaussian()));
    }

    @Benchmark
    public Calibration fit() {
        return Calibrator.fit(
                asset, new FitToQuotes(workload.family, workload.objective, null, null), Execution.SERIAL);
    }
}
