package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSlice;
import dev.cordillera.math.Sorted;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.forward.ForwardProcess;
import dev.cordillera.model.forward.RestartedPaths;
import dev.cordillera.paths.Rows;
import dev.cordillera.pricing.fourier.FourierSlice;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Prices a sheet under a forward-variance model: by transform while the variances are known, and otherwise on paths
 * that no step of the fit has seen.
 */
record RestartedSheetPricer(FitTask task) implements SheetPricer {

    private static final int MOST_BLOCKS = 256;
    private static final int LEAST_BLOCKS = 16;

    /** Blocks times periods over the whole sheet. */
    private static final int WORK = 20_000;

    private static final long SEED = 2;

    @Override
    public double[] values(AssetModel model) {
        ForwardProcess process = ((ForwardVarianceModel) model).process(task.asset());
        double periods = task.sheet().slices().stream()
                .mapToDouble(slice -> Math.ceil(slice.years() / process.periodYears()))
                .sum();
        int blocks = Integer.highestOneBit((int) Math.min(Math.max(WORK / periods, LEAST_BLOCKS), MOST_BLOCKS));
        return task.sheet().slices().stream()
                .flatMapToDouble(slice ->
                        Arrays.stream(timeValues(process, slice, blocks)).map(value -> value * slice.forward()))
                .toArray();
    }

    @Override
    public double resolution() {
        return 1e-7;
    }

    private double[] timeValues(ForwardProcess process, QuoteSlice slice, int blocks) {
        double[] strikes = Arrays.stream(slice.strikes())
                .map(strike -> strike / slice.forward())
                .toArray();
        return process.on(new double[] {slice.years()})
                .find(CharacteristicFunction.class)
                .map(law -> FourierSlice.priceOnce(law, 0, slice.years(), strikes, 1e-10, task.execution()))
                .map(prices -> IntStream.range(0, strikes.length)
                        .mapToDouble(prices::timeValue)
                        .toArray())
                .orElseGet(() -> sampled(process.until(slice.years()), strikes, blocks));
    }

    /** The sample is scaled to its true mean of 1, so that puts and calls agree. */
    private double[] sampled(RestartedPaths paths, double[] strikes, int blocks) {
        double[] ends = new double[blocks * Rows.SIZE];
        paths.sample(
                blocks,
                SEED,
                task.execution(),
                (period, firstPath, rows, logReturn) -> System.arraycopy(logReturn, 0, ends, firstPath, Rows.SIZE));
        Simd.KERNELS.exp(ends, ends, ends.length);
        double scale = ends.length / Arrays.stream(ends).sum();
        double[] counts = new double[strikes.length + 1];
        double[] sums = new double[strikes.length + 1];
        for (double end : ends) {
            int nextStrike = Sorted.ceiling(strikes, scale * end);
            counts[nextStrike]++;
            sums[nextStrike] += scale * end;
        }
        double count = 0;
        double below = 0;
        double[] values = new double[strikes.length];
        for (int i = 0; i < strikes.length; i++) {
            count += counts[i];
            below += sums[i];
            values[i] = (strikes[i] * count - below) / ends.length - Math.max(strikes[i] - 1, 0);
        }
        return values;
    }
}
