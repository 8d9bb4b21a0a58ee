package dev.cordillera.model.heston.grid;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.VarianceGridTransform;
import dev.cordillera.model.heston.HestonProcess;
import dev.cordillera.model.heston.grid.VarianceGridLayout.StepWithJumps;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Heston's transform of a sum of squared returns on a variance grid, and the limits within which it is reliable.
 *
 * @param jumps the mixture of normals that is added to the return of a period of each length
 */
public record HestonGridTransform(HestonProcess process, DoubleFunction<List<NormalMixtureComponent>> jumps)
        implements VarianceGridTransform {
    private static final double MAX_BESSEL_ORDER = 150;
    private static final double MIN_FELLER_RATIO = 1e-3;
    private static final double MAX_CORRELATION = 0.99;
    /** A half-year, with room for a calendar's unevenness. */
    private static final double MAX_PERIOD_YEARS = 0.52;

    private static final double MAX_KAPPA_TIMES_PERIOD = 4;
    private static final int MAX_NODES = 3000;

    /** A bumped problem may exceed these limits by this factor, so that Greeks at a limit still use the grid. */
    private static final double BUMP_LEEWAY = 1.25;

    /** The points of the Gauss rule for integrated variance; three match five moments. */
    private static final int GAUSS_POINTS = 3;

    /** The error estimate repeats the calculation with nodes this much further apart, and one Gauss point fewer. */
    private static final double COARSE_SPACING_FACTOR = 1.2;
    /** The cost of weighting one normal component of one matrix entry, in complex multiplications. */
    private static final double WEIGHTING_WORK = 10;

    public HestonGridTransform(HestonProcess process) {
        this(process, years -> List.of(new NormalMixtureComponent(1, 0, 0)));
    }

    @Override
    public VarianceGridTransform withJumps(DoubleFunction<List<NormalMixtureComponent>> mixture) {
        return new HestonGridTransform(process, mixture);
    }

    @Override
    public VarianceGridPlan grid(double[] years, double[] drifts, @Nullable VarianceGridPlan base) {
        VarianceGridLayout baseLayout = base instanceof HestonGridPlan planned ? planned.layout() : null;
        return new HestonGridPlan(
                VarianceGridLayout.of(process, jumps, years, drifts, baseLayout), baseLayout == null ? 1 : BUMP_LEEWAY);
    }

    private record HestonGridPlan(VarianceGridLayout layout, double leeway) implements VarianceGridPlan {

        @Override
        public Optional<String> refusalReason() {
            return layout.distinctSteps().stream()
                    .flatMap(distinctStep -> obstacle(distinctStep).stream())
                    .findFirst();
        }

        private Optional<String> obstacle(StepWithJumps distinctStep) {
            SquareRootProcessStep step = distinctStep.move().step();
            if (!(step.order() <= leeway * MAX_BESSEL_ORDER && step.order() + 1 >= MIN_FELLER_RATIO / leeway)) {
                return Optional.of("the grid needs 2 kappa theta / sigma^2 to be from 0.001 to 151");
            }
            if (Math.abs(step.process().rho()) > MAX_CORRELATION + (1 - MAX_CORRELATION) * (1 - 1 / leeway)) {
                return Optional.of("the grid needs rho to be from -0.99 to 0.99");
            }
            if (step.observed()
                    && (step.years() > leeway * MAX_PERIOD_YEARS
                            || step.process().kappa() * step.years() > leeway * MAX_KAPPA_TIMES_PERIOD)) {
                return Optional.of("the grid needs periods of at most half a year, and of at most 4 / kappa");
            }
            return distinctStep.move().to().count() <= leeway * MAX_NODES
                    ? Optional.empty()
                    : Optional.of("the grid would need more than " + MAX_NODES + " levels of variance");
        }

        @Override
        public double work() {
            double work = 0;
            for (StepWithJumps distinctStep : layout.distinctSteps()) {
                work += WEIGHTING_WORK
                        * GAUSS_POINTS
                        * distinctStep.addedMixture().size()
                        * distinctStep.move().entries();
            }
            for (int index : layout.sequence()) {
                work += layout.distinctSteps().get(index).move().entries();
            }
            return work;
        }

        @Override
        public UnaryOperator<ComplexArray> logLaplace(Execution execution) {
            return new BackwardLaplaceRecursion(layout, 1, GAUSS_POINTS, execution);
        }

        @Override
        public UnaryOperator<ComplexArray> coarseLogLaplace(Execution execution) {
            return new BackwardLaplaceRecursion(layout, COARSE_SPACING_FACTOR, GAUSS_POINTS - 1, execution);
        }
    }
}
