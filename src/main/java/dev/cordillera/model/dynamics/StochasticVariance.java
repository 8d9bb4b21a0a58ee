package dev.cordillera.model.dynamics;

import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.TimeGrid;
import java.util.function.Supplier;

/** A variance process without jumps that can be stepped apart from the price, so that a leverage function can scale it. */
public interface StochasticVariance extends ModelTimeCapability {
    /** The correlation of the spot's Brownian motion with each factor driver. The drivers are independent of each other. */
    double[] factorLoadings();

    /** Makes one thread's steppers. They read one spot driver, and a factor driver for each loading. */
    Supplier<VarianceStepper> varianceOnGrid(TimeGrid grid);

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
