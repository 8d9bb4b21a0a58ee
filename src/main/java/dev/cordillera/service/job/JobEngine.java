package dev.cordillera.service.job;

import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.service.CordilleraProperties;

/** All that can change a number between two replicas. Every trade of a job is priced under the same. */
record JobEngine(String version, long workLimit) {
    static JobEngine of(CordilleraProperties properties) {
        return new JobEngine(Engine.VERSION, properties.workLimits().pathSteps());
    }

    /** The scheduler's name for this engine's chunks. A replica takes only tasks whose name it knows. */
    String taskName() {
        return "chunk " + version + " " + workLimit;
    }
}
