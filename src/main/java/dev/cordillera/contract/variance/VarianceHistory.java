package dev.cordillera.contract.variance;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.LogGrowthCurve;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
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
                    ? new ReturnWeight.Gamma(observed.struck() ? observed.level(0) : null)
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
        double elapsed = Math.min(end, 0) - Math.min(start, 0);
        OpenPeriods open =
                end > 0 ? new OpenPeriods(new double[] {Math.max(start, 0), end}, new double[1]) : OpenPeriods.NONE;
        return new RealizedVariance(
                true, perYear, 0, open, weight, asset(), spot, perYear, weight.of(spot, spot) * elapsed * perYear);
    }

    private RealizedVariance discrete(ReturnWeight weight, double annualization, int divisor) {
        int fixed = observed.withEveryFixing().periodsFixed();
        IntToDoubleFunction weighed = weight instanceof ReturnWeight.InRange ? observed::tested : observed::level;
        double squares = 0;
        double weights = 0;
        for (int i = 1; i <= fixed; i++) {
            double logReturn = StrictMath.log(observed.level(i) / base(i - 1, observed.years()[i]));
            double counted = weight.of(weighed.applyAsDouble(i - 1), weighed.applyAsDouble(i));
            squares += counted * logReturn * logReturn;
            weights += counted;
        }
        LogGrowthCurve growth = adjustsForDividends ? asset().rates() : asset().carry();
        OpenPeriods open = fixed == observed.periods()
                ? OpenPeriods.NONE
                : observed.openPeriods(growth, observed.struck() ? base(fixed, 0) : 0);
        double factor = annualization / divisor;
        double last = observed.struck() ? weighed.applyAsDouble(fixed) : asset().spot();
        return new RealizedVariance(
                false, factor, factor * squares, open, weight, asset(), last, 1.0 / divisor, weights / divisor);
    }

    /** What the return from an observation up to a time is measured from. */
    private double base(int observation, double upTo) {
        double from = observed.years()[observation];
        double dividends = adjustsForDividends && from < upTo ? asset().dividends(from, upTo) : 0;
        double base = observed.level(observation) - dividends;
        if (!(base > 0)) {
            throw new InvalidInput(
                    asset().pointer() + "/dividends",
                    "exceed the close of " + asset().axis().describe(from) + "; give them as cash per share");
        }
        return base;
    }
}
