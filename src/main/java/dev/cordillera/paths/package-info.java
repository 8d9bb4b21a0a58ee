/**
 * What payoffs and models say to each other in a simulation. Paths come in blocks: a quantity is one array, a row,
 * with an entry per path. Models simulate M, an asset over its forward, and payoffs add the drift.
 */
@NullMarked
package dev.cordillera.paths;

import org.jspecify.annotations.NullMarked;
