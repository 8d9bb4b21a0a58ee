package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;
import java.util.List;

/** The gradient of a spot-starting return's {@link CharacteristicFunction} in the model's parameters. */
public interface CharacteristicFunctionGradient extends Capability {
    /**
     * The derivatives of {@code ln E exp(i u ln M(expiry))} at each u, one array for each of the model's parameters, in
     * their order. The imaginary part of u is strictly between -1 and 0.
     */
    List<ComplexArray> logGradientAt(double expiry, ComplexArray u);
}
