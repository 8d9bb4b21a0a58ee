package dev.cordillera.payoff;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.payoff.PayoffProgram.ProgramOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A block of random paths whose every return a test can read, to run a compiled graph on. */
public final class GivenPaths {
    private final double[] years;

    /** By asset, observation and path. */
    private final double[][][] logReturns;

    public GivenPaths(double[] years, int assets, Random random) {
        this.years = years;
        this.logReturns = new double[assets][years.length][PathRows.SIZE];
        Arrays.stream(logReturns)
                .flatMap(Arrays::stream)
                .forEach(row -> Arrays.setAll(row, path -> 0.15 * random.nextGaussian()));
    }

    public double logReturn(int asset, int observation, int path) {
        return logReturns[asset][observation][path];
    }

    /** The sum of the returns up to a time. */
    public double logLevel(int asset, double time, int path) {
        double level = 0;
        for (int i = 0; i < years.length && years[i] <= time + 1e-9; i++) {
            level += logReturns[asset][i][path];
        }
        return level;
    }

    public PayoffProgram compile(List<Expression> values) {
        return PayoffProgram.compile(
                IntStream.range(0, values.size())
                        .mapToObj(i -> new ProgramOutput(values.get(i), BlockOutcome.FIRST_CONTROL + i, 1, -1))
                        .toList(),
                years,
                logReturns.length);
    }

    /** By value and path. They come from a second block, so what a first one leaves in the buffers would show. */
    public double[][] evaluate(List<Expression> values) {
        PayoffAccumulator accumulator = compile(values).accumulator();
        BlockOutcome outcome = new BlockOutcome(
                PathRows.create(),
                PathRows.create(),
                PathRows.create(values.size()),
                PathRows.create(0),
                PathRows.create(),
                new double[0]);
        AssetPaths[] assets = new AssetPaths[logReturns.length];
        Arrays.setAll(assets, asset -> AssetPaths.create());
        for (int block = 0; block < 2; block++) {
            accumulator.reset(outcome);
            for (int i = 0; i < years.length; i++) {
                for (int asset = 0; asset < assets.length; asset++) {
                    PathRows.affine(assets[asset].logReturn(), 2 * block - 1, logReturns[asset][i], 0);
                }
                accumulator.observe(i, assets, outcome);
            }
        }
        return outcome.controls();
    }
}
