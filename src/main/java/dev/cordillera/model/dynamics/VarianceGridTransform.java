package dev.cordillera.model.dynamics;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The Laplace transform of a sum of squared log returns, by backward recursion on a grid of the model's variance. */
public interface VarianceGridTransform extends Capability {
    /**
     * Plans the grid, cheaply, for the returns {@code drifts[i] + ln M(years[i + 1]) - ln M(years[i])}.
     *
     * @param years the boundaries of the periods; the first is 0 or later
     * @param base the grid of the unbumped problem, whose nodes are reused wherever they are still adequate
     */
    VarianceGridPlan grid(double[] years, double[] drifts, @Nullable VarianceGridPlan base);

    /** The same model with independent jumps, given as a normal mixture for each period length in years. */
    VarianceGridTransform withJumps(DoubleFunction<List<NormalMixtureComponent>> mixture);

    /** One component of a normal mixture. */
    record NormalMixtureComponent(double probability, double mean, double variance) {}

    /** The grid planned for one schedule. */
    interface VarianceGridPlan {
        /** Why the grid is unreliable here, as a clause for a refusal. If present, no other method may be called. */
        Optional<String> refusalReason();

        /** The cost of the transform at one point, in complex multiplications or their equivalent. */
        double work();

        /** The function {@code s -> ln E exp(-s sum r^2)}, for points with a real part that is not negative. */
        UnaryOperator<ComplexArray> logLaplace(Execution execution);

        /**
         * The same transform with every approximation coarsened. The difference between the two is the error estimate.
         */
        UnaryOperator<ComplexArray> coarseLogLaplace(Execution execution);
    }
}
