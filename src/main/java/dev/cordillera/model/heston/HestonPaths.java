package dev.cordillera.model.heston;

import dev.cordillera.failure.Limits;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.BasketMemberWithMoments;
import dev.cordillera.model.dynamics.PathPreparation;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.model.heston.QuadraticExponentialStepper.SpotNoise;
import dev.cordillera.paths.DiscretisedModel;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.paths.adjoint.ReversibleModel;
import java.util.Optional;

/** Simulates Heston. One driver moves the variance, and the other is the part of the spot's noise independent of it. */
public record HestonPaths(HestonProcess process) implements BasketMemberWithMoments, StochasticVolatilityPaths {
    /** The cap on the first guess at the steps in one period. The engine may still double them. */
    private static final double MAX_INITIAL_STEPS = 256;

    /** The floor on the first guess at the steps to the horizon. */
    private static final double MIN_INITIAL_STEPS = 4;

    /** Keeps the guess finite when the variance is zero. */
    private static final double VARIANCE_OFFSET = 1e-12;

    /** The fraction of the horizon over which expected variance is taken as instantaneous. */
    private static final double RESPONSE_WINDOW = 1e-3;

    /**
     * Below this dimension, {@code 4 kappa theta / sigma^2}, the variance's slope rests on the paths that just escape zero. Its noise was up to 5 times that
     * of a finite difference above it, and 10 to 50 times at a third and less.
     */
    private static final double LEAST_DIMENSION_FOR_SLOPES = 0.5;

    /**
     * The scheme's bias over a period cut into n steps goes like {@code sigma^2 period / (v n^2)}, so n grows with the
     * root of that ratio. Steps are also short against the mean reversion.
     */
    @Override
    public double stepsPerYear(double horizonYears, double periodYears) {
        double variance = new HestonMoments(process).expectedVariation(0, horizonYears) / horizonYears;
        double diffusion = 4 * process.sigma() * Math.sqrt(periodYears / (variance + VARIANCE_OFFSET));
        double steps = Math.min(Math.max(diffusion, process.kappa() * periodYears), MAX_INITIAL_STEPS);
        return Math.max(MIN_INITIAL_STEPS / horizonYears, steps / periodYears);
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
    public double[] factorLoadings() {
        return new double[] {process.rho()};
    }

    /** A shock's impact is proportional to the square root of the expected variance at its time. */
    @Override
    public VarianceImpulseResponse impulseResponse(double horizonYears) {
        HestonMoments moments = new HestonMoments(process);
        double window = RESPONSE_WINDOW * horizonYears;
        return new VarianceImpulseResponse(
                time -> Math.sqrt(Math.max(moments.expectedVariation(time, time + window), 0)),
                time -> 1,
                process.kappa());
    }

    @Override
    public DiscretisedModel onGrid(TimeGrid grid, Scheme scheme) {
        if (scheme == Scheme.ACCURATE && drawsByPeriod(grid)) {
            return new DiscretisedModel(
                    0, 1, 1, () -> new QuadraticExponentialStepper(process, grid, SpotNoise.BY_PERIOD));
        }
        return new DiscretisedModel(
                1,
                1,
                0,
                () -> scheme == Scheme.EULER
                        ? new FullTruncationEulerStepper(process, grid)
                        : new QuadraticExponentialStepper(process, grid, SpotNoise.BY_STEP));
    }

    @Override
    public DiscretisedModel inBasket(TimeGrid grid, Scheme scheme, PathPreparation preparation) {
        return scheme == Scheme.EULER
                ? onGrid(grid, scheme)
                : new DiscretisedModel(
                        1, 1, 1, () -> new QuadraticExponentialStepper(process, grid, SpotNoise.IN_BASKET));
    }

    @Override
    public boolean isReversible() {
        return true;
    }

    @Override
    public boolean hasHeavyTailedSlopes() {
        return 4 * process.kappa() * leastTheta() < LEAST_DIMENSION_FOR_SLOPES * process.sigma() * process.sigma();
    }

    @Override
    public Optional<ReversibleModel> reversible(TimeGrid grid, PathPreparation preparation) {
        return Optional.of(ReversibleHestonStepper.model(process, grid));
    }

    @Override
    public Optional<ReversibleModel> reversibleInBasket(TimeGrid grid, PathPreparation preparation) {
        return Optional.of(ReversibleHestonBasketStepper.model(process, grid));
    }

    @Override
    public double logMoment(double from, double to, double power) {
        return new HestonPriceMoments(process).logMoment(from, to, power);
    }

    @Override
    public boolean jumps() {
        return false;
    }

    /** Below one degree of freedom the variance is mostly near zero, where the scheme's law of its root converges too slowly. */
    @Override
    public Optional<String> volatilityObstacle() {
        return 4 * process.kappa() * leastTheta() >= process.sigma() * process.sigma()
                ? Optional.empty()
                : Optional.of(
                        "with 4 kappa theta below sigma squared, the step bias of a simulated volatility cannot be measured; use CLOSED_FORM");
    }

    /** Whether the spot's independent noise is drawn once a period, as it can be for a payoff on each period's return. */
    static boolean drawsByPeriod(TimeGrid grid) {
        return grid.timeline().focus() == Timeline.PathFeature.RETURNS;
    }

    private double leastTheta() {
        return process.theta().pieces(0, Limits.YEARS).stream()
                .mapToDouble(StepFunction.ConstantInterval::value)
                .min()
                .orElseThrow();
    }
}
