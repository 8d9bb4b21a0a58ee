/** Runs blocks of paths forwards and then backwards, for the derivatives of a payoff's mean to all its inputs at once. */
@NullMarked
package dev.cordillera.pricing.montecarlo.adjoint;

import org.jspecify.annotations.NullMarked;
