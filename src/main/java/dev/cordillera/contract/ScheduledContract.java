package dev.cordillera.contract;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.market.TimeAxis;
import org.jspecify.annotations.Nullable;

/** A contract on the returns of one asset over a schedule. */
public interface ScheduledContract extends SingleAssetContract {
    /** When the contract observes. */
    Schedule schedule();

    /** Price in currency that replaces the first observation's fixing. */
    @Nullable
    Double initialLevel();

    @Override
    default @Nullable Double statedInitialLevel() {
        return initialLevel();
    }

    @Override
    default double[] observations(TimeAxis axis) {
        return schedule().observations(axis);
    }
}
