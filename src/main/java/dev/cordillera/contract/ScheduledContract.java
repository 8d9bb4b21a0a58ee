package dev.cordillera.contract;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.market.TimeAxis;

/** A contract with one schedule of observations. */
public interface ScheduledContract extends PayoffContract {
    /** When the contract observes. */
    Schedule schedule();

    @Override
    default double[] observations(TimeAxis axis) {
        return schedule().observations(axis);
    }
}
