package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;

/** The characteristic function of the log return {@code X = ln M(to) - ln M(from)}, given today's state. */
public interface CharacteristicFunction extends Capability {
    /**
     * {@code ln E exp(i u X)} at each u, up to a multiple of 2 pi i. It must be right wherever the imaginary part of u is
     * from -1 to 0, however large the real part.
     *
     * @param from 0, or the time of a forward start
     */
    ComplexArray logAt(double from, double to, ComplexArray u);
}
