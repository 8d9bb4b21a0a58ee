package dev.cordillera.contract.variance;

import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_END;
import static dev.cordillera.contract.Unit.UnitKind.PRICE_AT_START;
import static dev.cordillera.contract.Unit.UnitKind.VARIANCE;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.Unit;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Pays 10,000 N max(V - K^2, 0) for a call, or 10,000 N max(K^2 - V, 0) for a put, on realised variance V. With an
 * exercise date it is an option on the forward variance swap: it pays on that date, and V is the variance then expected.
 *
 * @param vegaNotional currency per volatility point, which makes N = vegaNotional / (200 K); or give varianceNotional
 * @param varianceNotional N, in currency per variance point (0.0001)
 * @param exerciseDate for an option on the forward swap, when it is exercised and paid, as a date; at or before the
 *     schedule's start
 * @param exerciseYears the same in years (ACT/365F) from the valuation date; not with exerciseDate
 */
@JsonTypeName("VARIANCE_OPTION")
public record VarianceOption(
        Schedule schedule,
        OptionType optionType,
        @Nullable Double volatilityStrike,
        @Unit(VARIANCE) @Nullable Double varianceStrike,
        @Nullable Double vegaNotional,
        @Nullable Double varianceNotional,
        @Nullable Double annualizationFactor,
        @Nullable Integer expectedReturns,
        @Nullable List<LocalDate> disruptedDates,
        @Nullable Boolean adjustForDividends,
        @Nullable ReturnType returnType,
        @Nullable Position position,
        @Nullable String currency,
        @Nullable LocalDate paymentDate,
        @Nullable Double paymentYears,
        @Nullable Integer paymentLagDays,
        @Nullable String underlying,
        @Unit(PRICE_AT_START) @Nullable Double initialLevel,
        @Unit(PRICE_AT_END) @Nullable Double finalLevel,
        @Nullable LocalDate exerciseDate,
        @Nullable Double exerciseYears)
        implements OptionOnVariance {
    private static final String PAID_AT_EXERCISE =
            "has no meaning with an exercise date, which is when the option pays; remove it";
    private static final String NOTHING_OBSERVED =
            "has no meaning with an exercise date, by which no return is observed; remove it";

    public VarianceOption {
        VarianceTerms.checkStrike(volatilityStrike, varianceStrike);
        VarianceTerms.checkNotional(vegaNotional, varianceNotional, volatilityStrike, varianceStrike);
        VarianceTerms.checkSampling(schedule, annualizationFactor, expectedReturns, disruptedDates);
        Require.optionalTime(exerciseDate, exerciseYears, "exercise");
        if (exerciseDate != null || exerciseYears != null) {
            Require.that(paymentDate == null, "paymentDate", PAID_AT_EXERCISE);
            Require.that(paymentYears == null, "paymentYears", PAID_AT_EXERCISE);
            Require.that(paymentLagDays == null, "paymentLagDays", PAID_AT_EXERCISE);
            Require.that(initialLevel == null, "initialLevel", NOTHING_OBSERVED);
            Require.that(finalLevel == null, "finalLevel", NOTHING_OBSERVED);
        }
    }

    @Override
    public double paymentTime(TimeAxis axis) {
        double last = OptionOnVariance.super.paymentTime(axis);
        if (!onForwardSwap()) {
            return last;
        }
        double exercise = axis.years(exerciseDate, exerciseYears, "/contract/exercise");
        double start = observations(axis)[0];
        Require.that(
                !YearFractions.before(start, exercise),
                exerciseDate != null ? "/contract/exerciseDate" : "/contract/exerciseYears",
                "must be at or before the schedule's start (" + axis.describe(start)
                        + "); for an option on realised variance, leave it out");
        return YearFractions.same(start, exercise) ? start : exercise;
    }

    private boolean onForwardSwap() {
        return exerciseDate != null || exerciseYears != null;
    }

    @Override
    public ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        VarianceHistory history = new VarianceHistory(this, market);
        ResolvedContract realised = VarianceTerms.onVariance(
                this,
                history,
                VariancePayoff.PayoffForm.of(optionType),
                Double.POSITIVE_INFINITY,
                vegaNotional,
                varianceNotional);
        if (!onForwardSwap()) {
            return realised;
        }
        if (returnType == ReturnType.SIMPLE) {
            throw new UnsupportedCombination(
                    "/contract/returnType",
                    "is SIMPLE, whose expected variance no model here gives on a future date; use LOG with an exercise date");
        }
        RealizedVariance swap = history.realized();
        if (swap.periods().approximate() || swap.accrued() > 0) {
            throw new UnsupportedCombination(
                    swap.asset().pointer() + "/dividends",
                    "change the forward swap's rate in a way that no model here gives on a future date; give forwards or a dividendYield in their place");
        }
        double exercise = paymentTime(market.axis());
        return realised.withPayoffs(option -> new ForwardSwapOptionPayoff((VariancePayoff) option, exercise));
    }
}
