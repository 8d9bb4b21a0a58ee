package dev.cordillera.payoff;

import dev.cordillera.paths.Timeline;

/** A payoff that can be evaluated on simulated paths. */
public interface PathPayoff extends Payoff {
    /** It holds every time at which the graph observes. */
    Timeline timeline();
}
