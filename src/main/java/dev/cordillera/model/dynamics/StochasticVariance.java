package dev.cordillera.model.dynamics;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.adjoint.Tape;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variance process without jumps that can be stepped apart from the price, so that a leverage function can scale it. */
public interface StochasticVariance extends ModelTimeCapability {
    /** The correlation of the spot's Brownian motion with each factor driver. The drivers are independent of each other. */
    double[] factorLoadings();

    /** Makes one thread's steppers. They read one spot driver, and a factor driver for each loading. */
    Supplier<VarianceStepper> varianceOnGrid(TimeGrid grid);

    /** The same steps with their adjoints. */
    ReversibleVariance reversibleOnGrid(TimeGrid grid);

    /** A variance on a grid, as a {@link ReversibleModel} is a price. */
    @SuppressWarnings("ArrayRecordComponent")
    record ReversibleVariance(double[] coefficients, Function<Tape, ReversibleVarianceStepper> steppers) {}

    /** A variance stepper that leaves on a tape what it needs to take each step back. */
    interface ReversibleVarianceStepper extends VarianceStepper {
        /**
         * Takes a step back, from the adjoints of what it wrote.
         *
         * @param onVariance that of v at the step's start
         * @param shocks receives the adjoints of the step's normals; null if they are not wanted
         */
        void reverse(
                int step,
                double[] onVariance,
                double[] onIntegrated,
                double[] onNoise,
                @Nullable SingleAssetShocks shocks);

        CoefficientGradient gradient();
    }

    /** Advances the variance v of a block of paths, and gives the integrals that move the price. */
    interface VarianceStepper {
        void reset();

        /** Writes each path's v at the start of the next step, given its index; after the last step, at the horizon. */
        void variance(int step, double[] out);

        /**
         * Takes a step of weak order two. Given the state before it, the noise has mean 0, and the mean of its square is that of the
         * integrated variance.
         *
         * @param integrated receives the integral of v
         * @param noise receives the integral of {@code sqrt(v) dW}, with W the spot's whole Brownian motion
         */
        void advance(int step, Shocks shocks, double[] integrated, double[] noise);
    }
}
