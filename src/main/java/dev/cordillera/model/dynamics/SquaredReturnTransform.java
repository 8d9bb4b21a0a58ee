package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;
import java.util.function.UnaryOperator;

/**
 * The Laplace transform of one period's squared return, for a model whose periods are independent. The transform of a
 * sum of squares is then a product, so discretely sampled variance is priced exactly.
 */
public interface SquaredReturnTransform extends Capability {
    /**
     * The function {@code s -> ln E exp(-s r^2)} for {@code r = drift + ln M(to) - ln M(from)}, up to a multiple of 2 pi
     * i. It is called many times, at points with a positive real part that may be very large.
     */
    UnaryOperator<ComplexArray> logLaplace(double from, double to, double drift);

    /** Whether the law depends only on the period's {@link #duration}, so that periods of equal length can share one transform. */
    boolean stationary();

    /** The length of a period in the model's own years. */
    default double duration(double from, double to) {
        return to - from;
    }
}
