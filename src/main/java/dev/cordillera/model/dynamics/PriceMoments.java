package dev.cordillera.model.dynamics;

/** The moments of a price ratio, which tell how heavy its right tail is. */
@FunctionalInterface
public interface PriceMoments {
    /** {@code ln E (M(to) / M(from))^power} to a few percent; infinite if the moment is. */
    double logMoment(double from, double to, double power);
}
