package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/** Warns of suspect price histories, and of forecasts far from the historical variance. */
final class ForecastChecks {
    /** A larger log return suggests an unadjusted split: a three-for-two split gives 0.405. */
    private static final double SUSPECT_LOG_RETURN = 0.35;

    /**
     * A forecast this factor above or below the historical variance is flagged, even if some past window reached it.
     */
    private static final double MAX_RATIO_TO_HISTORY = 3;

    private ForecastChecks() {}

    static List<Warning> of(List<SquaredReturnHistory> histories, VarianceForecast forecast) {
        List<Warning> warnings = new ArrayList<>();
        List<String> stale = histories.stream()
                .filter(SquaredReturnHistory::hasUnchangedClose)
                .map(SquaredReturnHistory::name)
                .toList();
        if (!stale.isEmpty()) {
            warnings.add(new Warning(
                    "RETURNS_FLOORED",
                    String.join(", ", stale) + ": some closes are unchanged. A return under one basis point counts as"
                            + " one basis point; flooredReturns says how many"));
        }
        for (int i = 0; i < histories.size(); i++) {
            SquaredReturnHistory history = histories.get(i);
            if (history.largestAbsoluteReturn() > SUSPECT_LOG_RETURN) {
                warnings.add(new Warning(
                        "LARGE_RETURN",
                        history.name() + ": one close differs from the last by a factor of "
                                + rounded(FastMath.exp(history.largestAbsoluteReturn()))
                                + "; check that the prices are adjusted for splits"));
            }
            farFromHistory(history, forecast.assets().get(i).mean(), forecast.horizonDays())
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Warning> farFromHistory(SquaredReturnHistory history, double mean, int days) {
        DoubleSummaryStatistics rolling = history.rollingVariances(days);
        double historicalVariance = history.variance();
        if (mean >= Math.max(rolling.getMin(), historicalVariance / MAX_RATIO_TO_HISTORY)
                && mean <= Math.min(rolling.getMax(), historicalVariance * MAX_RATIO_TO_HISTORY)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "FORECAST_FAR_FROM_HISTORY",
                history.name() + ": the mean forecast variance is " + rounded(mean) + ", but the history's is "
                        + rounded(historicalVariance) + ", and from " + rounded(rolling.getMin()) + " to "
                        + rounded(rolling.getMax())
                        + " over shorter runs. The transform magnifies any misfit in the residuals' right tail, so"
                        + " do not rely on these weights; try another dependence or history, or give cashFlows"));
    }

    private static String rounded(double value) {
        return Require.text(new BigDecimal(value, new MathContext(3)).doubleValue());
    }
}
