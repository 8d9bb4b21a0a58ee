package dev.cordillera.contract;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Require;
import dev.cordillera.market.TimeAxis;
import org.jspecify.annotations.Nullable;

/** A contract with one schedule of observations. */
public interface ScheduledContract extends PayoffContract {
    /** When the contract observes. */
    Schedule schedule();

    @Override
    default double[] observations(TimeAxis axis) {
        return schedule().observations(axis);
    }

    /** Open days from an observation to its payment, on a CALENDAR schedule; not with paymentDate or paymentYears. */
    @Nullable
    Integer paymentLagDays();

    @Override
    default double paymentTime(TimeAxis axis) {
        double stated = PayoffContract.super.paymentTime(axis);
        if (paymentLagDays() == null) {
            return stated;
        }
        Require.that(
                paymentDate() == null && paymentYears() == null,
                Schedule.LAG_POINTER,
                "give paymentLagDays or a payment date, not both");
        double[] times = schedule().paymentTimes(paymentLagDays(), axis);
        return times[times.length - 1];
    }
}
