package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.fixings.OpenPeriods;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.math.LaplaceInversion;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.VarianceGridTransform;
import dev.cordillera.model.dynamics.VarianceGridTransform.VarianceGridPlan;
import dev.cordillera.pricing.PricerOffer;
import dev.cordillera.pricing.PricingProblem;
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
    public PricerOffer offer(PricingProblem problem, VariancePayoff payoff, Fft method) {
        RealizedVariance realized = payoff.realized();
        if (realized.continuous() || method.approximatesSampling()) {
            return PricerOffer.NOT_APPLICABLE;
        }
        Optional<VarianceGridTransform> model = problem.dynamics().find(VarianceGridTransform.class);
        if (model.isEmpty()) {
            return PricerOffer.declined("the model has no exact transform of discretely sampled variance");
        }
        double tightening = problem.tolerance(Auto.DEFAULT) / problem.tolerance(method);
        if (automatic && tightening <= 1) {
            return PricerOffer.NOT_APPLICABLE;
        }
        OpenPeriods periods = realized.periods();
        VarianceGridPlan grid = model.get().grid(periods.years(), periods.drifts(), null);
        Optional<String> obstacle = grid.refusalReason();
        if (obstacle.isPresent()) {
            return PricerOffer.declined(obstacle.get() + ", so use MONTE_CARLO");
        }
        double work = TRANSFORM_EVALUATIONS * grid.work();
        if (!(work <= problem.limits().pathSteps())) {
            return PricerOffer.declined("the grid would exceed the work limit, so use MONTE_CARLO");
        }
        if (automatic && work > SIMULATION_WORK_PER_PERIOD * periods.count() * tightening * tightening) {
            return PricerOffer.NOT_APPLICABLE;
        }
        return PricerOffer.needing(
                problem, ConditionalSquaredReturns.class, "formula for discretely sampled variance", squares -> {
                    double tolerance = Math.min(
                            problem.tolerance(method) / TOLERANCE_MARGIN,
                            MAX_TOLERANCE_OVER_FINE * problem.fineTolerance(Auto.DEFAULT));
                    InversionSettings settings =
                            new InversionSettings(LaplaceInversion.QUICK, tolerance, MAX_TERMS, problem.execution());
                    double meanSum = squares.expectedSquares(periods.years(), periods.drifts());
                    Fft resolved = new Fft(problem.currencyTolerance(method), DiscreteSampling.EXACT);
                    GridVarianceExpectations expectations =
                            new GridVarianceExpectations(realized, grid, meanSum, settings, null);
                    return LaplaceInversionPlan.value(
                            problem,
                            payoff,
                            resolved,
                            expectations,
                            (moved, dynamics) -> onFrozenGrid(moved, dynamics, grid, expectations, settings));
                });
    }

    private static Optional<GridVarianceExpectations> onFrozenGrid(
            RealizedVariance realized,
            Dynamics dynamics,
            VarianceGridPlan base,
            GridVarianceExpectations expectations,
            InversionSettings settings) {
        double[] years = realized.periods().years();
        double[] drifts = realized.periods().drifts();
        return dynamics.find(VarianceGridTransform.class)
                .map(model -> model.grid(years, drifts, base))
                .filter(grid -> grid.refusalReason().isEmpty())
                .flatMap(grid -> dynamics.find(ConditionalSquaredReturns.class)
                        .map(squares -> new GridVarianceExpectations(
                                realized, grid, squares.expectedSquares(years, drifts), settings, expectations)));
    }
}
