package dev.cordillera.contract.variance;

import dev.cordillera.contract.TermChecks;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * How a contract on realised variance samples its asset.
 *
 * @param observed without the disrupted dates
 * @param scheduled the observation times, with them
 * @param annualization periods in a year; 0 if sampling is continuous
 * @param divisor the number of returns that a sum is divided by
 */
record ReturnSampling(
        ObservedAsset observed, double[] scheduled, double annualization, int divisor, boolean withDividends) {
    static ReturnSampling of(VarianceContract contract, MarketState market) {
        Schedule schedule = contract.schedule();
        double[] scheduled = contract.observations(market.axis());
        ObservedAsset observed = ObservedAsset.of(contract, market, undisrupted(contract, scheduled, market.axis()));
        if (schedule.continuous()) {
            VarianceTerms.notContinuous(contract.initialLevel() == null, "/contract/initialLevel");
            VarianceTerms.notContinuous(contract.finalLevel() == null, "/contract/finalLevel");
            VarianceTerms.notContinuous(contract.returnType() != ReturnType.SIMPLE, "/contract/returnType");
        }
        Require.that(
                contract.expectedReturns() != null || !schedule.periodsMayHaveChanged(market.axis()),
                "/contract/expectedReturns",
                "is required once a CALENDAR schedule has started, since closures change the number of periods;"
                        + " give the number on the confirmation");
        return new ReturnSampling(
                observed,
                scheduled,
                TermChecks.or(
                        contract.annualizationFactor(),
                        schedule.periodsPerYear().orElse(0)),
                Objects.requireNonNullElse(contract.expectedReturns(), scheduled.length - 1),
                Boolean.TRUE.equals(contract.adjustForDividends()));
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
}
