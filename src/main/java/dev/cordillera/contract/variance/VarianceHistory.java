package dev.cordillera.contract.variance;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.fixings.ObservedPeriod;
import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.PeriodRun;
import dev.cordillera.payoff.PeriodRun.Reduction;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits a contract's realised variance into what its fixings have settled and what is still open. */
final class VarianceHistory {
    private final ObservedAsset observed;
    private final boolean adjustsForDividends;
    private final RealizedVariance realized;
    private final ContractProgress progress;

    VarianceHistory(VarianceContract contract, MarketState market, @Nullable Corridor corridor, boolean gamma) {
        Schedule schedule = contract.schedule();
        double[] scheduled = contract.observations(market.axis());
        observed = ObservedAsset.of(contract, market, undisrupted(contract, scheduled, market.axis()));
        adjustsForDividends = Boolean.TRUE.equals(contract.adjustForDividends());
        ReturnWeight weight = weight(corridor, gamma);
        if (schedule.continuous()) {
            VarianceTerms.notContinuous(contract.initialLevel() == null, "/contract/initialLevel");
            VarianceTerms.notContinuous(contract.finalLevel() == null, "/contract/finalLevel");
            realized = continuous(weight);
            progress = ContractProgress.NONE;
        } else {
            Require.that(
                    contract.expectedReturns() != null || !schedule.periodsMayHaveChanged(market.axis()),
                    "/contract/expectedReturns",
                    "is required once a CALENDAR schedule has started, since closures change the number of periods;"
                            + " give the number on the confirmation");
            double annualization = TermChecks.or(
                    contract.annualizationFactor(), schedule.periodsPerYear().orElse(0));
            int divisor = Objects.requireNonNullElse(contract.expectedReturns(), scheduled.length - 1);
            realized = discrete(weight, annualization, divisor);
            int fixed = ContractProgress.periodsFixed(scheduled);
            progress = ContractProgress.of(scheduled)
                    .withVariance(fixed == 0 ? null : realized.accrued() * divisor / fixed);
        }
    }

    RealizedVariance realized() {
        return realized;
    }

    ContractProgress progress() {
        return progress;
    }

    Underlying asset() {
        return observed.asset();
    }

    private static double[] undisrupted(VarianceContract contract, double[] scheduled, TimeAxis axis) {
        List<LocalDate> disrupted = Objects.requireNonNullElse(contract.disruptedDates(), List.of());
        boolean[] dropped = new boolean[scheduled.length];
        for (int i = 0; i < disrupted.size(); i++) {
            String pointer = "/contract/disruptedDates/" + i;
            double years = axis.years(disrupted.get(i), pointer);
            int index = SortedArrays.ceiling(scheduled, years - YearFractions.TOLERANCE);
            Require.that(
                    index < scheduled.length && YearFractions.same(scheduled[index], years),
                    pointer,
                    "is not an observation date of the schedule; remove it");
            Require.that(
                    index > 0 && index < scheduled.length - 1,
                    pointer,
                    "is the first or last observation, which cannot be dropped; move the schedule's end to the"
                            + " postponed date, or give initialLevel or finalLevel");
            dropped[index] = true;
        }
        return IntStream.range(0, scheduled.length)
                .filter(i -> !dropped[i])
                .mapToDouble(i -> scheduled[i])
                .toArray();
    }

    private ReturnWeight weight(@Nullable Corridor corridor, boolean gamma) {
        if (corridor == null) {
            return gamma
                    ? new ReturnWeight.Gamma(
                            observed.struck() ? observed.price(0).value() : null)
                    : new ReturnWeight.Even();
        }
        double start = observed.years()[0];
        return new ReturnWeight.InRange(
                asset().inTodaysShares(TermChecks.or(corridor.lower(), 0), start),
                asset().inTodaysShares(TermChecks.or(corridor.upper(), Double.POSITIVE_INFINITY), start),
                Objects.requireNonNullElse(corridor.test(), CorridorTest.PREVIOUS),
                Boolean.TRUE.equals(corridor.conditional()));
    }

    /** Only a scenario's time roll can put part of a continuous schedule in the past, and the spot stood still there. */
    private RealizedVariance continuous(ReturnWeight weight) {
        double start = observed.years()[0];
        double end = observed.years()[1];
        double spot = asset().spot();
        double perYear = 1 / (end - start);
        double inRange = weight instanceof ReturnWeight.InRange range
                ? range.holds(Expression.constant(spot)).value()
                : 1;
        Expression share = Expression.constant(inRange * (Math.min(end, 0) - Math.min(start, 0)) * perYear);
        double shareFixed = share.value();
        Expression sum = Expression.ZERO;
        OpenPeriods open = OpenPeriods.NONE;
        if (end > 0) {
            open = new OpenPeriods(new double[] {Math.max(start, 0), end}, new double[1]);
            PeriodRun steps = PeriodRun.continuous(open.start(), end);
            Expression counted = weight.of(observed, ObservedPeriod.eachOf(steps));
            sum = steps.reduce(
                    Reduction.SUM, sum, counted.times(observed.prices().variationOfEach(steps)));
            share = steps.reduce(
                    Reduction.SUM, share, counted.times(steps.length()).times(perYear));
        }
        return new RealizedVariance(
                true,
                perYear,
                0,
                open,
                weight,
                asset(),
                spot,
                perYear,
                shareFixed,
                sum.times(perYear),
                weight.conditional() ? share : Expression.ONE);
    }

    private RealizedVariance discrete(ReturnWeight weight, double annualization, int divisor) {
        int fixed = observed.withEveryFixing().periodsFixed();
        List<Expression> past = sums(weight, List.of(Expression.ZERO, Expression.ZERO), 1, fixed);
        List<Expression> whole = sums(weight, past, fixed + 1, observed.periods());
        double factor = annualization / divisor;
        return new RealizedVariance(
                false,
                factor,
                factor * past.get(0).value(),
                observed.openPeriods(adjustsForDividends),
                weight,
                asset(),
                observed.struck() ? lastLevel(weight, fixed) : asset().spot(),
                1.0 / divisor,
                past.get(1).value() / divisor,
                whole.get(0).times(factor),
                weight.conditional() ? whole.get(1).times(1.0 / divisor) : Expression.ONE);
    }

    /** Adds some periods to the sum of the weighted squares, and to the sum of the weights. */
    private List<Expression> sums(ReturnWeight weight, List<Expression> before, int first, int last) {
        return ObservedPeriod.reduceAll(observed.years(), first, last, Reduction.SUM, before, period -> {
            Expression counted = weight.of(observed, period);
            return List.of(
                    counted.times(
                            observed.logReturn(period, adjustsForDividends).squared()),
                    counted);
        });
    }

    /** A corridor tests it, so there it is the price without a Greek's bump. */
    private double lastLevel(ReturnWeight weight, int observation) {
        Expression level = observed.price(observation);
        return weight instanceof ReturnWeight.InRange ? level.unbumpedValue() : level.value();
    }
}
