package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.TimeAxis;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** When the contract observes. The first observation sets the initial level; each later one ends a period. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Schedule extends TaggedUnionMember
        permits CalendarSchedule, UniformSchedule, ListedSchedule, ContinuousSchedule {
    /** Where a schedule stands in a request. */
    String POINTER = "/contract/schedule";

    String LAG_POINTER = "/contract/paymentLagDays";

    /** The observation times in years from now: increasing, and at least two. */
    double[] observations(TimeAxis axis);

    /** The time, in years from now, that lies so many open days after each observation. */
    default double[] openDaysAfter(int days, TimeAxis axis) {
        throw new InvalidInput(
                LAG_POINTER,
                "counts an exchange's open days, which only a CALENDAR schedule has; use one, or remove the lag");
    }

    /** When the payment that each observation decides is made. */
    default double[] paymentTimes(@Nullable Integer lagDays, TimeAxis axis) {
        Require.between(lagDays, 0, Limits.PAYMENT_LAG_DAYS, LAG_POINTER);
        return lagDays == null ? observations(axis) : openDaysAfter(lagDays, axis);
    }

    /** Whether variance is sampled continuously between the two observations. */
    default boolean continuous() {
        return false;
    }

    /** The usual annualisation factor, where there is one. */
    default OptionalDouble periodsPerYear() {
        return OptionalDouble.empty();
    }

    /** Whether closures since the start may have changed the number of periods that the parties expected. */
    default boolean periodsMayHaveChanged(TimeAxis axis) {
        return false;
    }
}
