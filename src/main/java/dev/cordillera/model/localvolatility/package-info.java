/** Paths that reprice the surface: local volatility, and a stochastic variance under a leverage function calibrated by particles. */
@NullMarked
package dev.cordillera.model.localvolatility;

import org.jspecify.annotations.NullMarked;
