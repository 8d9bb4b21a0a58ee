package dev.cordillera.contract.variance;

import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.StrikeUnit;
import dev.cordillera.contract.SuspectUnits;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.payoff.Payoff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The strikes and notionals that variance products share. */
final class VarianceTerms {
    private static final double VARIANCE_POINTS = 1e4;
    static final double VOLATILITY_POINTS = 100;
    /** A zero strike has no vega notional, so its scale is taken at this volatility. */
    private static final double TYPICAL_VOLATILITY = 0.2;

    /** The share of a schedule's periods that holidays and closures can add or remove, besides one at an end. */
    private static final double CALENDAR_SLACK = 0.1;

    /** On a schedule of few periods even one is too many, so the slack never reaches this share. */
    private static final double MOST_SLACK = 0.3;

    private VarianceTerms() {}

    static void checkStrike(@Nullable Double volatilityStrike, @Nullable Double varianceStrike) {
        Require.exactlyOne(volatilityStrike, "volatilityStrike", varianceStrike, "varianceStrike");
        Require.volatility(volatilityStrike, "volatilityStrike");
        Require.variance(varianceStrike, "varianceStrike");
    }

    static void checkNotional(
            @Nullable Double vegaNotional,
            @Nullable Double varianceNotional,
            @Nullable Double volatilityStrike,
            @Nullable Double varianceStrike) {
        Require.exactlyOne(vegaNotional, "vegaNotional", varianceNotional, "varianceNotional");
        TermChecks.notional(vegaNotional, "vegaNotional");
        TermChecks.notional(varianceNotional, "varianceNotional");
        Require.that(
                vegaNotional == null || volatility(volatilityStrike, varianceStrike) >= 1e-6,
                "vegaNotional",
                "is divided by the strike, which is zero; give varianceNotional instead");
    }

    static void checkCap(@Nullable Double capMultiple) {
        Require.between(capMultiple, 1, 100, "capMultiple");
    }

    static void checkSampling(
            Schedule schedule,
            @Nullable Double annualizationFactor,
            @Nullable Integer expectedReturns,
            @Nullable List<LocalDate> disruptedDates) {
        Require.between(annualizationFactor, 0.01, 1e7, "annualizationFactor");
        Require.between(expectedReturns, 1, 10 * Limits.PERIODS, "expectedReturns");
        Require.size(disruptedDates, 0, Limits.PERIODS, "disruptedDates");
        if (schedule.continuous()) {
            notContinuous(annualizationFactor == null, "annualizationFactor");
            notContinuous(expectedReturns == null, "expectedReturns");
            notContinuous(disruptedDates == null || disruptedDates.isEmpty(), "disruptedDates");
        } else {
            Require.that(
                    annualizationFactor != null || schedule.periodsPerYear().isPresent(),
                    "annualizationFactor",
                    "is required with this schedule: the periods in a year, such as 252, 52 or 12");
        }
    }

    static void notContinuous(boolean absent, String field) {
        Require.that(absent, field, "has no meaning on a CONTINUOUS schedule; remove it");
    }

    static ResolvedContract onVariance(
            VarianceContract contract,
            VarianceHistory history,
            PayoffForm form,
            double capMultiple,
            @Nullable Double vegaNotional,
            @Nullable Double varianceNotional) {
        double strike = volatility(contract.volatilityStrike(), contract.varianceStrike());
        double notional = varianceNotional != null
                ? varianceNotional
                : Objects.requireNonNull(vegaNotional) / (2 * VOLATILITY_POINTS * strike);
        double units = VARIANCE_POINTS * notional;
        double scale = units * 2 * (strike > 0 ? strike : TYPICAL_VOLATILITY);
        DoubleUnaryOperator asVariance = k -> contract.volatilityStrike() != null ? k * k : k;
        return claim(
                contract,
                history,
                units,
                scale,
                k -> new VariancePayoff(
                        history.realized(), VarianceMeasure.VARIANCE, form, asVariance.applyAsDouble(k), capMultiple));
    }

    static ResolvedContract onVolatility(
            VarianceContract contract, MarketState market, PayoffForm form, double capMultiple, double vegaNotional) {
        VarianceHistory history = new VarianceHistory(contract, market);
        double units = VOLATILITY_POINTS * vegaNotional;
        DoubleUnaryOperator asVolatility = k -> contract.volatilityStrike() != null ? k : Math.sqrt(k);
        return claim(
                contract,
                history,
                units,
                units,
                k -> new VariancePayoff(
                        history.realized(),
                        VarianceMeasure.VOLATILITY,
                        form,
                        asVolatility.applyAsDouble(k),
                        capMultiple));
    }

    private static ResolvedContract claim(
            VarianceContract contract,
            VarianceHistory history,
            double units,
            double scale,
            DoubleFunction<Payoff> payoff) {
        double strike = TermChecks.or(contract.volatilityStrike(), TermChecks.or(contract.varianceStrike(), 0));
        return ResolvedContract.of(units, scale, strike, payoff, List.of(history.asset()), history.progress());
    }

    private static double volatility(@Nullable Double volatilityStrike, @Nullable Double varianceStrike) {
        return TermChecks.or(volatilityStrike, Math.sqrt(TermChecks.or(varianceStrike, 0)));
    }

    private static Optional<Warning> suspectDivisor(VarianceContract contract, int periods) {
        double slack = Math.min(1 + CALENDAR_SLACK * periods, MOST_SLACK * periods);
        return Optional.ofNullable(contract.expectedReturns())
                .filter(expected -> Math.abs(expected - periods) > slack)
                .map(expected -> Warning.suspectData("/contract/expectedReturns is " + expected
                        + ", but the schedule has " + periods + " periods, and the sum of their squared returns is"
                        + " divided by it; give the number for the contract's whole life, or correct the schedule"));
    }

    static void checkRange(@Nullable Double lower, @Nullable Double upper) {
        Require.that(lower != null || upper != null, "lower", "give lower, upper or both");
        StrikeUnit.PRICE.check(lower, "lower");
        Require.price(upper, "upper");
        Require.ordered(lower, "lower", upper, "upper");
    }

    /** The warnings of any contract on realised variance, and of a cap at the strike itself. */
    static List<Warning> warnings(VarianceContract contract, @Nullable Double capMultiple, int periods) {
        List<Warning> warnings = new ArrayList<>();
        if (Objects.equals(capMultiple, 1.0)) {
            warnings.add(SuspectUnits.capOnAllGains(
                    "capMultiple", 1, "which caps at the strike itself, ", "the usual multiple is 2.5"));
        }
        suspectDivisor(contract, periods).ifPresent(warnings::add);
        return warnings;
    }
}
