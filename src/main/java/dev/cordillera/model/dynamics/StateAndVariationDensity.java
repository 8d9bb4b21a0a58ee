package dev.cordillera.model.dynamics;

import dev.cordillera.math.Complex;
import java.util.function.UnaryOperator;

/** The joint law of the model's state at a horizon, a positive number, and of Q, the quadratic variation from now. */
public interface StateAndVariationDensity extends Capability {
    JointLawAtHorizon until(double years);

    /** The law at one horizon. */
    interface JointLawAtHorizon {
        /** A lower bound on the state, with less than 1e-10 of the probability below it. */
        double lowerBound();

        /**
         * The scale of an exponential density, starting at that bound, that covers the state's and has the heavier
         * tail.
         */
        double scale();

        double density(double state);

        /**
         * {@code ln E[exp(-s Q) | state]} as a function of s. It is not thread-safe, and supports complex-step
         * differentiation at zero.
         */
        UnaryOperator<Complex> logLaplaceGiven(double state);
    }
}
