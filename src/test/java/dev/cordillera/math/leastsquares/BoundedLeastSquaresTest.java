package dev.cordillera.math.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.math.Execution;
import dev.cordillera.math.leastsquares.ResidualFunction.ResidualsAndJacobian;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BoundedLeastSquaresTest {
    private static final double[] START = {-1.2, 1};
    private static final ResidualFunction ROSENBROCK = x -> Optional.of(new ResidualsAndJacobian(
            new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]}, () -> new double[][] {{-20 * x[0], -1}, {10, 0}}));

    private static Optional<LeastSquaresMinimum> minimise(ResidualFunction residuals, double maxX, int evaluations) {
        return new BoundedLeastSquares(new double[] {-5, -5}, new double[] {maxX, 5}, 1e-12)
                .minimise(residuals, START, evaluations, Execution.SERIAL);
    }

    private static ResidualFunction counted(ResidualFunction residuals, AtomicInteger evaluations) {
        return point -> {
            evaluations.incrementAndGet();
            return residuals.at(point);
        };
    }

    @Test
    void followsRosenbrocksValleyToItsMinimum() {
        LeastSquaresMinimum minimum = minimise(ROSENBROCK, 5, 100).orElseThrow();

        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.point()).containsExactly(new double[] {1, 1}, within(1e-10));
    }

    @Test
    void slidesAlongABoundToTheBestPointOnIt() {
        LeastSquaresMinimum minimum = minimise(ROSENBROCK, 0.5, 100).orElseThrow();

        assertThat(minimum.converged()).isTrue();
        assertThat(minimum.point()[0]).isEqualTo(0.5);
        assertThat(minimum.point()[1]).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void doesNotClaimConvergenceAtItsWorkLimitOrAtAnInfeasibleRegion() {
        AtomicInteger evaluations = new AtomicInteger();
        LeastSquaresMinimum hurried =
                minimise(counted(ROSENBROCK, evaluations), 5, 4).orElseThrow();
        LeastSquaresMinimum walled = minimise(x -> x[0] > 0 ? Optional.empty() : ROSENBROCK.at(x), 5, 500)
                .orElseThrow();

        assertThat(hurried.converged()).isFalse();
        assertThat(evaluations).hasValue(4);
        assertThat(walled.converged()).isFalse();
        assertThat(walled.point()[0]).isBetween(-0.1, 0.0);
    }

    @Test
    void findsNothingFromAStartWhereTheResidualsAreNotNumbers() {
        ResidualFunction broken =
                x -> Optional.of(new ResidualsAndJacobian(new double[] {Double.NaN}, () -> new double[2][1]));

        assertThat(minimise(broken, 5, 100)).isEmpty();
    }

    /** The residuals exp(x) - 2 and x + 1 cannot both vanish, so the search closes in only linearly. */
    @Test
    void aLooserToleranceStopsSoonerAndLosesAboutThatFraction() {
        ResidualFunction apart = x -> Optional.of(new ResidualsAndJacobian(
                new double[] {StrictMath.exp(x[0]) - 2, x[0] + 1}, () -> new double[][] {{StrictMath.exp(x[0]), 1}}));
        double[] lower = {-5};
        double[] upper = {5};
        AtomicInteger fineEvaluations = new AtomicInteger();
        AtomicInteger coarseEvaluations = new AtomicInteger();
        LeastSquaresMinimum fine = new BoundedLeastSquares(lower, upper, 1e-12)
                .minimise(counted(apart, fineEvaluations), new double[] {1}, 100, Execution.SERIAL)
                .orElseThrow();
        LeastSquaresMinimum coarse = new BoundedLeastSquares(lower, upper, 1e-12, 1e-4)
                .minimise(counted(apart, coarseEvaluations), new double[] {1}, 100, Execution.SERIAL)
                .orElseThrow();

        assertThat(coarse.converged()).isTrue();
        assertThat(coarseEvaluations).hasValueLessThan(fineEvaluations.get());
        assertThat(coarse.sumOfSquares() / fine.sumOfSquares()).isBetween(1.0, 1.0003);
    }
}
