package dev.cordillera.model.heston;

import dev.cordillera.math.StepFunction;

/**
 * The process {@code dv = kappa (theta(t) - v) dt + sigma sqrt(v) dW}, with {@code dM / M = sqrt(v) dZ} and {@code dW
 * dZ = rho dt}. Any of v0, kappa, theta and sigma may be zero, and rho may be -1 or 1.
 */
public record HestonProcess(double v0, double kappa, StepFunction theta, double sigma, double rho) {}
