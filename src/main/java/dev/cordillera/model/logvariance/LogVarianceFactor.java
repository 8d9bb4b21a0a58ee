package dev.cordillera.model.logvariance;

/**
 * One Gaussian factor of log variance, {@code dX = -kappa X dt + dW} from zero.
 *
 * @param sigma its loading in ln v
 * @param rho the correlation of W with the spot
 */
public record LogVarianceFactor(double kappa, double sigma, double rho) {}
