package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;

/** Reports smile repairs: periods whose variance is too low for the target skew, so that their jumps are shrunk. */
public interface SmileRepairs extends ModelTimeCapability {

    SmileRepairFrequency frequency(Execution execution);

    /**
     * How often that happens over the periods not yet fixed.
     *
     * @param periods the expected share of them that are repaired
     * @param paths the probability that at least one is
     */
    record SmileRepairFrequency(double periods, double paths) {}
}
