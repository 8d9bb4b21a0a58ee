package dev.cordillera.calibration.mixing;

import dev.cordillera.market.QuoteSheet;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.math.Execution;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import java.util.ArrayList;
import java.util.List;

/** Frozen grids and paths for a sheet, on which its prices are smooth in the model. It serves one thread. */
public final class MixingPlan {
    /** Expiries share paths while the longest is at most this many times the shortest. */
    private static final double GROUP_SPAN = 3;

    private final List<ExpiryGroup> groups = new ArrayList<>();
    private final int quotes;

    /**
     * How hard a plan works.
     *
     * @param paths a power of two, at least 512
     * @param fineness a multiple of the steps that the typical process asks for
     */
    public record Effort(int paths, double fineness, long seed) {}

    /**
     * Lays out a plan.
     *
     * @param typical sets the steps; whatever is priced later must have its beta
     */
    public MixingPlan(QuoteSheet sheet, LogVarianceProcess typical, Effort effort, Execution execution) {
        List<QuoteSlice> slices = sheet.slices();
        int first = 0;
        for (int i = 1; i <= slices.size(); i++) {
            if (i == slices.size()
                    || slices.get(i).years() > GROUP_SPAN * slices.get(first).years()) {
                groups.add(new ExpiryGroup(slices.subList(first, i), typical, effort, execution));
                first = i;
            }
        }
        quotes = sheet.size();
    }

    /** The undiscounted price of each quote's side, slice after slice. */
    public double[] prices(LogVarianceProcess process) {
        return pricesAndChanges(process, List.of())[0];
    }

    /** Those prices, and then a row of their changes for each process that differs very slightly. */
    public double[][] pricesAndChanges(LogVarianceProcess process, List<LogVarianceProcess> neighbours) {
        double[][] rows = new double[neighbours.size() + 1][quotes];
        int offset = 0;
        for (ExpiryGroup group : groups) {
            double[][] part = group.prices(process, neighbours);
            for (int row = 0; row < rows.length; row++) {
                System.arraycopy(part[row], 0, rows[row], offset, part[row].length);
            }
            offset += part[0].length;
        }
        return rows;
    }
}
