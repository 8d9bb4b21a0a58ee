package dev.cordillera.pricing.montecarlo;

import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TimeGrid;

/** Paths to simulate. Readings of equal worlds share them, as a price and its spot bumps do. */
record World(Simulable dynamics, TimeGrid grid, int assets) {}
