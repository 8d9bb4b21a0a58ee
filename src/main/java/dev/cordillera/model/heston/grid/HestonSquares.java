package dev.cordillera.model.heston.grid;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.SquaresOnGrid;
import dev.cordillera.model.heston.HestonProcess;
import dev.cordillera.model.heston.grid.Layout.Leg;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The grid method for Heston, and where it can be trusted.
 *
 * @param jumps the mixture of normals that is added to the return of a period of each length
 */
public record HestonSquares(HestonProcess process, DoubleFunction<List<Jump>> jumps) implements SquaresOnGrid {
    private static final double HIGHEST_ORDER = 150;
    private static final double LEAST_FELLER_RATIO = 1e-3;
    private static final double HIGHEST_CORRELATION = 0.99;
    /** A half-year, with room for a calendar's unevenness. */
    private static final double LONGEST_PERIOD = 0.52;

    private static final double MOST_REVERSION = 4;
    private static final int MOST_NODES = 3000;

    /** A move from a grid at one of these limits may pass it by this factor, so that its Greeks stay on the grid. */
    private static final double LEEWAY = 1.25;

    private static final int GAUSS_POINTS = 3;
    private static final double ROUGH_STRETCH = 1.2;
    /** What one normal of one entry costs to weight, against a complex multiplication. */
    private static final double WEIGHTING_WORK = 10;

    public HestonSquares(HestonProcess process) {
        this(process, years -> List.of(new Jump(1, 0, 0)));
    }

    @Override
    public SquaresOnGrid withJumps(DoubleFunction<List<Jump>> mixture) {
        return new HestonSquares(process, mixture);
    }

    @Override
    public Grid grid(double[] years, double[] drifts, @Nullable Grid base) {
        Layout held = base instanceof Planned planned ? planned.layout() : null;
        return new Planned(Layout.of(process, jumps, years, drifts, held), held == null ? 1 : LEEWAY);
    }

    private record Planned(Layout layout, double leeway) implements Grid {

        @Override
        public Optional<String> obstacle() {
            return layout.legs().stream().flatMap(leg -> obstacle(leg).stream()).findFirst();
        }

        private Optional<String> obstacle(Leg leg) {
            Step step = leg.move().step();
            if (!(step.order() <= leeway * HIGHEST_ORDER && step.order() + 1 >= LEAST_FELLER_RATIO / leeway)) {
                return Optional.of("the grid needs 2 kappa theta / sigma^2 to be from 0.001 to 151");
            }
            if (Math.abs(step.process().rho()) > HIGHEST_CORRELATION + (1 - HIGHEST_CORRELATION) * (1 - 1 / leeway)) {
                return Optional.of("the grid needs rho to be from -0.99 to 0.99");
            }
            if (step.counted()
                    && (step.years() > leeway * LONGEST_PERIOD
                            || step.process().kappa() * step.years() > leeway * MOST_REVERSION)) {
                return Optional.of("the grid needs periods of at most half a year, and of at most 4 / kappa");
            }
            return leg.move().to().count() <= leeway * MOST_NODES
                    ? Optional.empty()
                    : Optional.of("the grid would need more than " + MOST_NODES + " levels of variance");
        }

        @Override
        public double work() {
            double work = 0;
            for (Leg leg : layout.legs()) {
                work += WEIGHTING_WORK
                        * GAUSS_POINTS
                        * leg.additions().size()
                        * leg.move().entries();
            }
            for (int index : layout.sequence()) {
                work += layout.legs().get(index).move().entries();
            }
            return work;
        }

        @Override
        public UnaryOperator<ComplexArray> logLaplace(Execution execution) {
            return new Recursion(layout, 1, GAUSS_POINTS, execution);
        }

        @Override
        public UnaryOperator<ComplexArray> roughLogLaplace(Execution execution) {
            return new Recursion(layout, ROUGH_STRETCH, GAUSS_POINTS - 1, execution);
        }
    }
}
