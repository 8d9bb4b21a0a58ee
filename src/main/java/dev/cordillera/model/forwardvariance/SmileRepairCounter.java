package dev.cordillera.model.forwardvariance;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.SmileRepairs;
import dev.cordillera.paths.PathRows;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates how often the smile is repaired: exactly if the variances are known, else on a fixed sample of paths. */
record SmileRepairCounter(ForwardVariancePaths paths) implements SmileRepairs {

    /** Enough for shares to about half a percentage point. */
    private static final int BLOCKS = 16;

    private static final long SEED = 1;

    @Override
    public SmileRepairFrequency frequency(Execution execution) {
        List<ResetPeriod> periods = paths.periods();
        if (paths.hasDeterministicVariance() || paths.rule().intensity() == 0) {
            long repaired = periods.stream()
                    .filter(period -> paths.rule()
                            .at(period.variance(), period.resetYears())
                            .repaired())
                    .count();
            return new SmileRepairFrequency((double) repaired / periods.size(), repaired > 0 ? 1 : 0);
        }
        int[] repairs = new int[BLOCKS * PathRows.SIZE];
        paths.sample(BLOCKS, SEED, execution, (period, firstPath, rows, logReturn) -> {
            for (int p = 0; p < PathRows.SIZE; p++) {
                repairs[firstPath + p] += rows.repaired(p) ? 1 : 0;
            }
        });
        return new SmileRepairFrequency(
                (double) IntStream.of(repairs).sum() / repairs.length / periods.size(),
                (double) IntStream.of(repairs).filter(count -> count > 0).count() / repairs.length);
    }
}
