package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteSheetPricer;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.SortedArrays;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.forwardvariance.ForwardVariancePaths;
import dev.cordillera.model.forwardvariance.ForwardVarianceProcess;
import dev.cordillera.paths.PathRows;
import dev.cordillera.pricing.fourier.FourierSlice;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Prices quotes under a forward-variance model: by Fourier transform where the variances up to the expiry are
 * deterministic, and otherwise by Monte Carlo, on paths independent of those used in the fit.
 */
record ForwardVarianceQuoteSheetPricer(CalibrationTask task) implements QuoteSheetPricer {

    private static final int MAX_BLOCKS = 256;
    private static final int MIN_BLOCKS = 16;

    /** The work budget: blocks of paths times periods, summed over all expiries. */
    private static final int BLOCK_PERIOD_BUDGET = 20_000;

    /** The calibration steps use seed 1. */
    private static final long SEED = 2;

    /** The simulation does not resolve prices below this fraction of {@code sqrt(forward * strike)}. */
    private static final double PRICE_RESOLUTION = 1e-7;

    /** The error wanted of a Fourier price, as a fraction of the forward. */
    private static final double FOURIER_TOLERANCE = 1e-10;

    @Override
    public double[] values(AssetModel model) {
        ForwardVarianceProcess process = ((ForwardVarianceModel) model).process(task.asset());
        double periods = task.sheet().slices().stream()
                .mapToDouble(slice -> Math.ceil(slice.years() / process.periodYears()))
                .sum();
        int blocks =
                Integer.highestOneBit((int) Math.min(Math.max(BLOCK_PERIOD_BUDGET / periods, MIN_BLOCKS), MAX_BLOCKS));
        return task.sheet().onClock(task.asset().axis().clock()).slices().stream()
                .flatMapToDouble(slice ->
                        Arrays.stream(timeValues(process, slice, blocks)).map(value -> value * slice.forward()))
                .toArray();
    }

    @Override
    public double resolution() {
        return PRICE_RESOLUTION;
    }

    private double[] timeValues(ForwardVarianceProcess process, QuoteSlice slice, int blocks) {
        double[] strikes = Arrays.stream(slice.strikes())
                .map(strike -> strike / slice.forward())
                .toArray();
        return process.forResets(new double[] {slice.years()})
                .find(CharacteristicFunction.class)
                .map(characteristicFunction -> FourierSlice.priceOnce(
                        characteristicFunction, 0, slice.years(), strikes, FOURIER_TOLERANCE, task.execution()))
                .map(prices -> IntStream.range(0, strikes.length)
                        .mapToDouble(prices::timeValue)
                        .toArray())
                .orElseGet(() -> simulatedTimeValues(process.until(slice.years()), strikes, blocks));
    }

    /** The sample is rescaled to its true mean of 1 (moment matching), so that put-call parity holds. */
    private double[] simulatedTimeValues(ForwardVariancePaths paths, double[] strikes, int blocks) {
        double[] terminalPrices = new double[blocks * PathRows.SIZE];
        paths.sample(
                blocks,
                SEED,
                task.execution(),
                (period, firstPath, rows, logReturn) ->
                        System.arraycopy(logReturn, 0, terminalPrices, firstPath, PathRows.SIZE));
        Simd.KERNELS.exp(terminalPrices, terminalPrices, terminalPrices.length);
        double scale = terminalPrices.length / Arrays.stream(terminalPrices).sum();
        double[] counts = new double[strikes.length + 1];
        double[] sums = new double[strikes.length + 1];
        for (double terminalPrice : terminalPrices) {
            int nextStrike = SortedArrays.ceiling(strikes, scale * terminalPrice);
            counts[nextStrike]++;
            sums[nextStrike] += scale * terminalPrice;
        }
        double count = 0;
        double sumBelow = 0;
        double[] values = new double[strikes.length];
        for (int i = 0; i < strikes.length; i++) {
            count += counts[i];
            sumBelow += sums[i];
            values[i] = (strikes[i] * count - sumBelow) / terminalPrices.length - Math.max(strikes[i] - 1, 0);
        }
        return values;
    }
}
