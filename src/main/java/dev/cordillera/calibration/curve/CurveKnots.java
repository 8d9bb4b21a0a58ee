package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet.IndexExpiry;
import dev.cordillera.failure.Limits;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.quotes.ResolvedSwapQuote;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Chooses where the segments of a fitted variance curve end, in calendar years. */
public final class CurveKnots {

    /** With more expiries than this, neighbours share a forward variance. */
    private static final int MAX_EXPIRIES = 60;

    /** Two days: the edge of a VIX window this near to another knot does not get its own. */
    private static final double MIN_WINDOW_GAP = 2 / YearFractions.DAYS_PER_YEAR + YearFractions.TOLERANCE;

    private final TradingClock clock;

    /** Calendar years by time on the trading clock, with the valuation time first. */
    private final NavigableMap<Double, Double> knots = new TreeMap<>(Map.of(0.0, 0.0));

    /** Starts with a knot at each swap mark. */
    public CurveKnots(Underlying asset) {
        clock = asset.axis().clock();
        ResolvedSwapQuote.allOf(asset).forEach(mark -> knots.put(mark.time(), mark.years()));
    }

    /** Knots at the marks and the expiries; and where a VIX window ends, or starts after a gap, so that each future has a segment. */
    static double[] of(CalibrationTask task) {
        CurveKnots knots = new CurveKnots(task.asset());
        List<QuoteSlice> slices = task.sheet().slices();
        int expiries = Math.min(slices.size(), MAX_EXPIRIES);
        for (int i = 1; i <= expiries; i++) {
            knots.add(slices.get(i * slices.size() / expiries - 1).years(), YearFractions.TOLERANCE);
        }
        double covered = 0;
        for (IndexExpiry future : task.volatilityIndex().expiries()) {
            knots.add(Math.min(future.endYears(), Limits.YEARS), MIN_WINDOW_GAP);
            if (future.years() > covered) {
                knots.add(future.years(), MIN_WINDOW_GAP);
            }
            covered = future.endYears();
        }
        return knots.years();
    }

    /** Adds a knot, unless another is within a gap of it on the trading clock. */
    public void add(double years, double gap) {
        double time = clock.at(years);
        if (knots.subMap(time - gap, true, time + gap, true).isEmpty()) {
            knots.put(time, years);
        }
    }

    public double[] years() {
        return knots.values().stream().skip(1).mapToDouble(Double::doubleValue).toArray();
    }
}
