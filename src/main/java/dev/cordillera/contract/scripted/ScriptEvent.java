package dev.cordillera.contract.scripted;

import dev.cordillera.contract.schedule.Schedule;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.List;

/**
 * Steps that run at every observation of a schedule after its first.
 *
 * @param schedule when they run; not CONTINUOUS
 * @param steps what runs, in order
 */
public record ScriptEvent(Schedule schedule, List<ScriptStep> steps) {
    public ScriptEvent {
        Require.that(
                !schedule.continuous(),
                "schedule/type",
                "CONTINUOUS has no observations to run at; use CALENDAR, UNIFORM or LISTED");
        Require.size(steps, 1, Limits.SCRIPT_ENTRIES, "steps");
    }

    boolean pays() {
        return steps.stream().anyMatch(step -> step.pay() != null);
    }
}
