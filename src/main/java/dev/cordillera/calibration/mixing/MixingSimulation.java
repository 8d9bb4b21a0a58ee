package dev.cordillera.calibration.mixing;

import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.Execution;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import java.util.ArrayList;
import java.util.List;

/** Fixed time grids and random numbers for a set of quotes, so that prices are smooth in the model. Not thread safe. */
public final class MixingSimulation {
    /** Expiries share paths while the longest is at most this many times the shortest. */
    private static final double MAX_EXPIRY_RATIO = 3;

    private final List<MixingExpiryGroup> groups = new ArrayList<>();
    private final int quotes;

    /**
     * The size and seed of a simulation.
     *
     * @param paths a power of two, at least 512
     * @param stepMultiplier multiplies the number of time steps that the typical process asks for
     */
    public record MixingSettings(int paths, double stepMultiplier, long seed) {}

    /**
     * Groups the expiries and builds their grids.
     *
     * @param typical sets the time steps; every process priced later must have the same beta
     */
    public MixingSimulation(
            QuoteSheet sheet, LogVarianceProcess typical, MixingSettings settings, Execution execution) {
        List<QuoteSlice> slices = sheet.slices();
        int first = 0;
        for (int i = 1; i <= slices.size(); i++) {
            // Expiries that no trading time separates cannot both end a step of one grid.
            if (i == slices.size()
                    || slices.get(i).years() <= slices.get(i - 1).years()
                    || slices.get(i).years()
                            > MAX_EXPIRY_RATIO * slices.get(first).years()) {
                groups.add(new MixingExpiryGroup(slices.subList(first, i), typical, settings, execution));
                first = i;
            }
        }
        quotes = sheet.size();
    }

    /** The undiscounted price of each quote's out-of-the-money option, by expiry and then strike. */
    public double[] prices(LogVarianceProcess process) {
        return pricesAndChanges(process, List.of())[0];
    }

    /** Row 0 holds those prices, and each later row their first-order changes under one slightly bumped process. */
    public double[][] pricesAndChanges(LogVarianceProcess process, List<LogVarianceProcess> bumpedProcesses) {
        double[][] rows = new double[bumpedProcesses.size() + 1][quotes];
        int offset = 0;
        for (MixingExpiryGroup group : groups) {
            double[][] part = group.prices(process, bumpedProcesses);
            for (int row = 0; row < rows.length; row++) {
                System.arraycopy(part[row], 0, rows[row], offset, part[row].length);
            }
            offset += part[0].length;
        }
        return rows;
    }
}
