package dev.cordillera.paths;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A model discretised on a time grid. Threads share it.
 *
 * @param spotDrivers how many Brownian drivers move the spots alone
 * @param factorDrivers how many more move the variances, and through correlation the spots too
 * @param uniformSources how many sources it asks {@link Shocks#uniforms} for
 * @param steppers makes a stepper for one thread
 */
public record DiscretisedModel(int spotDrivers, int factorDrivers, int uniformSources, Supplier<Stepper> steppers) {
    public int drivers() {
        return spotDrivers + factorDrivers;
    }

    /** The same random numbers, for steppers that wrap this model's. */
    public DiscretisedModel decorated(UnaryOperator<Stepper> wrapper) {
        return new DiscretisedModel(spotDrivers, factorDrivers, uniformSources, () -> wrapper.apply(steppers.get()));
    }
}
