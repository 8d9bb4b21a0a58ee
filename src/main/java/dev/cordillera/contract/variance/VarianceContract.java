package dev.cordillera.contract.variance;

import dev.cordillera.contract.ReturnContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.Underlying;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A contract on realised variance V: annualizationFactor / expectedReturns times the sum of squared log returns, with
 * no mean removed.
 */
public sealed interface VarianceContract extends ReturnContract permits DispersionLeg, OptionOnVariance {
    /** Strike K as a volatility, a decimal: 0.2 is 20%. Give this or varianceStrike. */
    @Nullable
    Double volatilityStrike();

    /** Strike as a variance, K squared: 0.04 is a volatility of 20%. */
    @Nullable
    Double varianceStrike();

    /** Periods in a year. Default 252 for a 1D calendar, and the periods per year of a UNIFORM schedule; required otherwise. */
    @Nullable
    Double annualizationFactor();

    /**
     * Number of returns that the sum is divided by; default the schedule's periods. Required when a CALENDAR schedule
     * starts before the valuation date.
     */
    @Nullable
    Integer expectedReturns();

    /** Observation dates to drop, keeping the divisor; neither the first nor the last. */
    @Nullable
    List<LocalDate> disruptedDates();

    /** Whether each return is measured from the previous close less the dividends gone ex since; default false. */
    @Nullable
    Boolean adjustForDividends();

    /** How each return is measured; default LOG. */
    @Nullable
    ReturnType returnType();

    @Override
    default Optional<StrikeUnit> strikeUnit() {
        return Optional.of(volatilityStrike() != null ? StrikeUnit.VOLATILITY : StrikeUnit.VARIANCE);
    }

    @Override
    default List<Warning> termWarnings(List<Underlying> assets, double[] observations) {
        return VarianceTerms.warnings(this, null, observations.length - 1);
    }
}
