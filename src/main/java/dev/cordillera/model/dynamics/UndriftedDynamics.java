package dev.cordillera.model.dynamics;

/**
 * Marks a quanto's dynamics, and holds those of the same assets in their own currencies, where each is a martingale. A
 * simulation runs these beside the quanto's, on the same random numbers, since its control variates have known means only there.
 */
public record UndriftedDynamics(Dynamics dynamics) implements ModelTimeCapability {}
