package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;

/** A model that gives up its target skew in a period whose variance cannot carry it. */
public interface SmileRepairs extends Capability {

    Frequency frequency(Execution execution);

    /**
     * How often that happens over the periods not yet fixed.
     *
     * @param periods the expected share of them that are repaired
     * @param paths the probability that at least one is
     */
    record Frequency(double periods, double paths) {}
}
