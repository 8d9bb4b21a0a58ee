package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TimeGrid;

/** The paths of one model on one grid. Payoffs with equal path sets share them, as a price and its spot bumps do. */
public record PathSet(Simulable dynamics, TimeGrid grid, int assets) {}
