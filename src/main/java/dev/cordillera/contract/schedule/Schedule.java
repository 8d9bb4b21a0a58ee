package dev.cordillera.contract.schedule;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.market.TimeAxis;
import java.util.OptionalDouble;

/** When the contract observes. The first observation sets the initial level; each later one ends a period. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface Schedule extends TaggedUnionMember
        permits CalendarSchedule, UniformSchedule, ListedSchedule, ContinuousSchedule {
    /** Where a schedule stands in a request. */
    String POINTER = "/contract/schedule";

    /** The observation times in years from now: increasing, and at least two. */
    double[] observations(TimeAxis axis);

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
