package dev.cordillera.benchmark;

import dev.cordillera.math.Execution;
import dev.cordillera.portfolio.PortfolioRequest;
import dev.cordillera.portfolio.PortfolioResult;
import dev.cordillera.portfolio.forecast.Dependence;
import dev.cordillera.support.SamplePortfolios;
import dev.cordillera.support.SyntheticCloses;
import java.util.concurrent.TimeUnit;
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

/** A whole portfolio on one core: 500 closes, 10,000 paths of 21 days, the optimiser and the holdout. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
public class PortfolioBenchmark {
    @Param({"10", "50"})
    public int assets;

    @Param
    public Dependence dependence;

    private PortfolioRequest request;

    @Setup
    public void makeRequest() {
        // The stress is low enough for a portfolio to be acceptable, so that every stage runs.
        request = new PortfolioRequest(
                SyntheticCloses.swaps(assets, 500, 1), null, null, 21, dependence, 10_000, 1L, null, null, 0.3);
    }

    @Benchmark
    public PortfolioResult portfolio() {
        return SamplePortfolios.allocate(request, Execution.SERIAL);
    }
}
