package dev.cordillera.model.logvariance;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatility;
import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import java.util.List;

/** Simulates the process. Driver 1 moves the factor, and driver 0 is the part of the spot's noise independent of it. */
public record LogVariancePaths(LogVarianceProcess process) implements StochasticVolatility {
    private static final double MOST_FIRST_STEPS = 256;

    /** The bias over a period of n steps goes like {@code (sigma^2 period + (kappa period)^2) / n^2}. */
    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        double steps = Math.max(6 * process.sigma() * Math.sqrt(periodYears), 3 * process.kappa() * periodYears);
        double least = process.beta() < 1 ? 16 : 4;
        return Math.max(least / horizonYears, Math.min(steps, MOST_FIRST_STEPS) / periodYears);
    }

    @Override
    public double stepsPerYear(double horizonYears) {
        return stepsPerYear(horizonYears, horizonYears);
    }

    @Override
    public double factorCorrelation() {
        return process.rho();
    }

    @Override
    public Response response(double horizonYears) {
        return new Response(time -> 1, process.mean()::at, process.kappa());
    }

    @Override
    public boolean conditionallyNormal() {
        return process.beta() == 1;
    }

    @Override
    public PathModel onGrid(TimeGrid grid, Scheme scheme) {
        FactorStep[] steps = FactorStep.along(process, grid, scheme);
        return process.beta() < 1
                ? new PathModel(1, 1, 1, () -> new ElasticStepper(steps, process.beta(), scheme))
                : new PathModel(1, 1, 0, () -> new LognormalStepper(steps));
    }

    @Override
    public Tails tails() {
        return new LogVarianceTails(process);
    }

    /** Below a beta of 1, each step draws whether the price was absorbed at zero. */
    @Override
    public List<Object> discreteDraws(Timeline timeline) {
        return process.beta() < 1 ? List.of(this) : List.of();
    }

    /** Where the price can be absorbed at zero, the bias falls about as the root of the step. */
    @Override
    public double stepOrder() {
        return process.beta() < 1 ? 0.6 : 1;
    }
}
