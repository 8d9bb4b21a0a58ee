package dev.cordillera.contract.scripted;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.SortedArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The observations of all of a script's events on one line of time.
 *
 * @param years increasing; times that are the same but for rounding stand once
 * @param observations for each event, the place of each of its observations among the years
 * @param payments for each event, when each of its observations pays
 */
record ScriptTimeline(double[] years, List<int[]> observations, List<double[]> payments) {

    static ScriptTimeline of(Scripted script, TimeAxis axis) {
        List<double[]> times = new ArrayList<>();
        List<double[]> lagged = new ArrayList<>();
        long count = 0;
        for (ScriptEvent event : script.events()) {
            try {
                times.add(event.schedule().observations(axis));
                lagged.add(
                        event.pays() && script.paymentLagDays() != null
                                ? event.schedule().paymentTimes(script.paymentLagDays(), axis)
                                : new double[0]);
            } catch (Failure failure) {
                throw RelocatedFailure.moved(
                        failure, Schedule.POINTER, "/contract/events/" + lagged.size() + "/schedule");
            }
            count += times.get(times.size() - 1).length;
            ScriptRun.requireAffordable(count);
        }
        double[] years =
                distinct(times.stream().flatMapToDouble(Arrays::stream).sorted().toArray());
        Require.that(
                years.length <= Limits.PERIODS + 1,
                "/contract/events",
                "observe at " + years.length + " different times, and the limit is " + (Limits.PERIODS + 1)
                        + "; observe less often");
        List<int[]> observations = times.stream()
                .map(own -> Arrays.stream(own)
                        .mapToInt(time -> SortedArrays.ceiling(years, time - YearFractions.TOLERANCE))
                        .toArray())
                .toList();
        List<double[]> payments = IntStream.range(0, times.size())
                .mapToObj(i -> lagged.get(i).length > 0
                        ? lagged.get(i)
                        : Arrays.stream(observations.get(i))
                                .mapToDouble(at -> years[at])
                                .toArray())
                .toList();
        return new ScriptTimeline(years, observations, payments);
    }

    private static double[] distinct(double[] sorted) {
        int count = 0;
        for (double time : sorted) {
            if (count == 0 || YearFractions.before(sorted[count - 1], time)) {
                sorted[count++] = time;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    double lastPayment() {
        return payments.stream()
                .mapToDouble(times -> times[times.length - 1])
                .max()
                .orElseThrow();
    }
}
