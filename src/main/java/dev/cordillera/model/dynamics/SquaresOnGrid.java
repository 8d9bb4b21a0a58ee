package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The law of a sum of squared log returns, found by stepping back over a grid of the model's variance. */
public interface SquaresOnGrid extends Capability {
    /**
     * Plans, cheaply, for the returns {@code drifts[i] + ln M(years[i + 1]) - ln M(years[i])}.
     *
     * @param years the boundaries of the periods; the first is 0 or later
     * @param base the grid of a neighbouring problem, whose nodes are kept wherever they still serve
     */
    Grid grid(double[] years, double[] drifts, @Nullable Grid base);

    /** The same model with independent jumps: a period of each length adds that mixture of normals to its return. */
    SquaresOnGrid withJumps(DoubleFunction<List<Jump>> mixture);

    /** One normal of a mixture. */
    record Jump(double probability, double mean, double variance) {}

    /** The method on one schedule. */
    interface Grid {
        /** Why the method cannot be trusted here, as a clause. If there is a reason, nothing else may be asked. */
        Optional<String> obstacle();

        /** The cost of the transform at one point, in complex multiplications or their like. */
        double work();

        /** The function {@code s -> ln E exp(-s sum r^2)}, for points with a real part that is not negative. */
        UnaryOperator<ComplexArray> logLaplace(Execution execution);

        /** The same with every approximation made rougher, so that the gap between the two covers the error. */
        UnaryOperator<ComplexArray> roughLogLaplace(Execution execution);
    }
}
