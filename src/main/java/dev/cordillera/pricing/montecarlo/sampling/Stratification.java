package dev.cordillera.pricing.montecarlo.sampling;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.model.dynamics.StochasticVolatilityPaths;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.method.Conditioning;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.method.Sampling;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * The parameters of stratified sampling, taken from the base problem. The shocks have the right distribution for any
 * values of them, so a frozen plan keeps them under bumps and retains its common random numbers.
 *
 * @param correlation of the spot with the variance's driver
 * @param periods how many periods accrue variance, counted back from the last
 * @param discrete whether returns are squared, so that their norm matters
 */
public record Stratification(
        double correlation, StochasticVolatilityPaths.VarianceImpulseResponse response, int periods, boolean discrete) {
    static boolean askedFor(MonteCarlo method) {
        return method.sampling() == Sampling.STRATIFIED || method.sampling() == Sampling.QUADRATURE;
    }

    /** Why the problem cannot be stratified, if the method asks for that and it cannot. */
    public static Optional<String> obstacle(PricingProblem problem, MonteCarlo method) {
        if (!askedFor(method)) {
            return Optional.empty();
        }
        Sampling sampling = method.sampling();
        String remedy = ", so use sampling SOBOL or PSEUDO_RANDOM";
        if (method.conditioning() != null && method.conditioning() != Conditioning.NONE) {
            return Optional.of("sampling " + sampling + " arranges the returns, which conditioning "
                    + method.conditioning() + " does not simulate" + remedy + ", or conditioning NONE");
        }
        if (!(problem.payoff() instanceof VariancePayoff)) {
            return Optional.of("sampling " + sampling + " is for variance and volatility products" + remedy);
        }
        Optional<String> lost = problem.dynamics().reasonForLacking(StochasticVolatilityPaths.class);
        if (lost.isPresent()) {
            return Optional.of("for sampling " + sampling + ", " + lost.get() + remedy);
        }
        return problem.dynamics().find(StochasticVolatilityPaths.class).isPresent()
                ? Optional.empty()
                : Optional.of("sampling " + sampling + " needs stochastic volatility without jumps (HESTON,"
                        + " HULL_WHITE, SABR, LOG_OU, BERGOMI, BERGOMI_TWO_FACTOR or THREE_HALVES)" + remedy);
    }

    static Stratification of(PricingProblem problem) {
        RealizedVariance realized = ((VariancePayoff) problem.payoff()).realized();
        StochasticVolatilityPaths model =
                problem.dynamics().find(StochasticVolatilityPaths.class).orElseThrow();
        double[] boundaries = problem.clock().at(realized.periods().years());
        return new Stratification(
                model.factorCorrelation(),
                model.impulseResponse(boundaries[boundaries.length - 1]),
                (int) Arrays.stream(boundaries).distinct().count() - 1,
                !realized.continuous());
    }

    /** The first period of a grid that accrues. */
    int firstPeriod(TimeGrid grid) {
        return Math.max(grid.timeline().years().length - periods, 0);
    }

    /**
     * The unit vector, over the steps' variance shocks, along which accrued variance grows fastest. A halved grid gets
     * the unhalved one's, so that both follow the same Brownian path.
     */
    double[] direction(TimeGrid grid, Scheme scheme) {
        int stride = grid.stride();
        int first = firstPeriod(grid);
        double[] direction = new double[grid.steps()];
        double later = 0;
        for (int step = grid.steps() - stride; step >= 0; step -= stride) {
            double half = (grid.time(step + stride) - grid.time(step)) / 2;
            double middle = grid.time(step) + half;
            double decay = FastMath.exp(-response.reversion() * half);
            double own = grid.period(step) < first
                    ? 0
                    : response.level().applyAsDouble(middle) * ExponentialDecay.integral(response.reversion(), half);
            // Under Euler's scheme a shock does not reach its own step's variance.
            double reach = decay * later + (scheme == Scheme.EULER ? 0 : own);
            Arrays.fill(
                    direction, step, step + stride, response.impact().applyAsDouble(middle) * Math.sqrt(half) * reach);
            later = own + decay * (own + decay * later);
        }
        double largest = Arrays.stream(direction).max().orElseThrow();
        boolean usable = largest > 0 && Double.isFinite(largest);
        Arrays.setAll(direction, step -> usable ? direction[step] / largest : 1);
        double norm = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
        return Arrays.stream(direction).map(x -> x / norm).toArray();
    }
}
