package dev.cordillera.contract.mountain;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mountain range that pays on its assets' final performances. */
public sealed interface FinalPerformanceRange extends MountainRange permits Everest, Atlas, BarrierRange {
    /** Each final performance is the mean over this many last observations; default 1. */
    @Nullable
    Integer averagingPeriods();

    /** The same, checked against the schedule's periods. */
    default int averaged(int periods) {
        Require.between(averagingPeriods(), 1, Limits.PERIODS, "/contract/averagingPeriods");
        int count = Objects.requireNonNullElse(averagingPeriods(), 1);
        Require.that(
                count <= periods,
                "/contract/averagingPeriods",
                "must be at most the schedule's " + periods + " periods, was " + count);
        return count;
    }
}
