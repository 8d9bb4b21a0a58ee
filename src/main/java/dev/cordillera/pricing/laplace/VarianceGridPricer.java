package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.math.LaplaceInversion;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.SquaredReturns;
import dev.cordillera.model.dynamics.SquaresOnGrid;
import dev.cordillera.model.dynamics.SquaresOnGrid.Grid;
import dev.cordillera.pricing.Offer;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.DiscreteSampling;
import dev.cordillera.pricing.method.Fft;
import java.util.Optional;

/**
 * Discretely sampled variance or volatility, exactly, by a grid over the model's variance.
 *
 * @param automatic whether this is the entry that AUTO sees, which offers only when simulation would be slower
 */
public record VarianceGridPricer(boolean automatic) implements LaplacePricer {
    /** About how many evaluations of the fine and coarse grids' transforms one price needs. */
    private static final double TRANSFORM_EVALUATIONS = 100;
    /** A simulation to the default tolerance takes about as long as this much of the grid's work for each period. */
    private static final double SIMULATION_WORK_PER_PERIOD = 50_000;

    private static final int MAX_TERMS = 256;

    /** The inversion aims this many times below the requested tolerance. */
    private static final double TOLERANCE_MARGIN = 4;

    /** The inversion's tolerance is at most this multiple of the default fine tolerance. */
    private static final double MAX_TOLERANCE_OVER_FINE = 100;

    @Override
    public Offer offer(Problem problem, VariancePayoff payoff, Fft method) {
        RealizedVariance realized = payoff.realized();
        if (realized.continuous() || method.approximatesSampling()) {
            return Offer.NOT_ITS_KIND;
        }
        Optional<SquaresOnGrid> model = problem.dynamics().find(SquaresOnGrid.class);
        if (model.isEmpty()) {
            return Offer.declined("the model has no exact transform of discretely sampled variance");
        }
        double tightening = problem.tolerance(Auto.DEFAULT) / problem.tolerance(method);
        if (automatic && tightening <= 1) {
            return Offer.NOT_ITS_KIND;
        }
        OpenPeriods periods = realized.periods();
        Grid grid = model.get().grid(periods.years(), periods.drifts(), null);
        Optional<String> obstacle = grid.obstacle();
        if (obstacle.isPresent()) {
            return Offer.declined(obstacle.get() + ", so use MONTE_CARLO");
        }
        double work = TRANSFORM_EVALUATIONS * grid.work();
        if (!(work <= problem.limits().pathSteps())) {
            return Offer.declined("the grid would exceed the work limit, so use MONTE_CARLO");
        }
        if (automatic && work > SIMULATION_WORK_PER_PERIOD * periods.count() * tightening * tightening) {
            return Offer.NOT_ITS_KIND;
        }
        return Offer.needing(problem, SquaredReturns.class, "formula for discretely sampled variance", squares -> {
            double tolerance = Math.min(problem.tolerance(method) / TOLERANCE_MARGIN, MAX_TOLERANCE_OVER_FINE * problem.fineTolerance(Auto.DEFAULT));
            Effort effort = new Effort(LaplaceInversion.QUICK, tolerance, MAX_TERMS, problem.execution());
            double meanSum = squares.expectedSquares(periods.years(), periods.drifts());
            Fft resolved = new Fft(problem.currencyTolerance(method), DiscreteSampling.EXACT);
            GridQuotes expectations = new GridQuotes(realized, grid, meanSum, effort, null);
            return QuotedPlan.value(
                    problem,
                    payoff,
                    resolved,
                    expectations,
                    (moved, dynamics) -> onFrozenGrid(moved, dynamics, grid, expectations, effort));
        });
    }

    private static Optional<GridQuotes> onFrozenGrid(
            RealizedVariance realized, Dynamics dynamics, Grid base, GridQuotes expectations, Effort effort) {
        double[] years = realized.periods().years();
        double[] drifts = realized.periods().drifts();
        return dynamics.find(SquaresOnGrid.class)
                .map(model -> model.grid(years, drifts, base))
                .filter(grid -> grid.obstacle().isEmpty())
                .flatMap(grid -> dynamics.find(SquaredReturns.class)
                        .map(squares -> new GridQuotes(
                                realized, grid, squares.expectedSquares(years, drifts), effort, expectations)));
    }
}
