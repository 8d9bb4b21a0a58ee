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

/** Compares a forecast with the histories that it came from. */
final class ForecastChecks {
    /** A three-for-two split moves the log price by 0.405. */
    private static final double SUSPECT_MOVE = 0.35;

    /** A mean this many times the history's variance is far from it, even if one wild run of days went higher. */
    private static final double FAR = 3;

    private ForecastChecks() {}

    static List<Warning> of(List<History> histories, VarianceForecast forecast) {
        List<Warning> warnings = new ArrayList<>();
        List<String> stale = histories.stream()
                .filter(History::hasUnchangedClose)
                .map(History::name)
                .toList();
        if (!stale.isEmpty()) {
            warnings.add(new Warning(
                    "RETURNS_FLOORED",
                    String.join(", ", stale) + ": some closes are unchanged. A return under one basis point counts as"
                            + " one basis point; flooredReturns says how many"));
        }
        for (int i = 0; i < histories.size(); i++) {
            History history = histories.get(i);
            if (history.largestMove() > SUSPECT_MOVE) {
                warnings.add(new Warning(
                        "LARGE_RETURN",
                        history.name() + ": one close differs from the last by a factor of "
                                + rounded(FastMath.exp(history.largestMove()))
                                + "; check that the prices are adjusted for splits"));
            }
            farFromHistory(history, forecast.assets().get(i).mean(), forecast.horizonDays())
                    .ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Warning> farFromHistory(History history, double mean, int days) {
        DoubleSummaryStatistics runs = history.runs(days);
        double usual = history.variance();
        if (mean >= Math.max(runs.getMin(), usual / FAR) && mean <= Math.min(runs.getMax(), usual * FAR)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "FORECAST_FAR_FROM_HISTORY",
                history.name() + ": the mean forecast variance is " + rounded(mean) + ", but the history's is "
                        + rounded(usual) + ", and from " + rounded(runs.getMin()) + " to " + rounded(runs.getMax())
                        + " over shorter runs. The transform magnifies any misfit in the residuals' right tail, so"
                        + " do not rely on these weights; try another dependence or history, or give cashFlows"));
    }

    private static String rounded(double value) {
        return Require.text(new BigDecimal(value, new MathContext(3)).doubleValue());
    }
}
