package dev.cordillera.model.logvariance;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.TimeGrid;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * One step of the process, from the factor X at its start and two standard normals, w and z:
 *
 * <pre>
 * next X = decay X + deviation w                          (exact)
 * I      = expected exp(2 (onState X + onShock w) - logVariance / 2)
 * N      = sqrt(I) (leverage (w - onShock) + sqrt(independentShare) z)
 * </pre>
 *
 * I stands for the integral of v and N for that of {@code sqrt(v) dZ}. The accurate scheme takes for each, to leading
 * order, its mean given X and w, and gives z the variance that this leaves out. Then {@code E I}, {@code E N} and
 * {@code E N^2} are exact for a step of any length, and the other joint moments are out by the cube of the step, so the
 * scheme has weak order two. Euler's scheme holds the variance at its starting value.
 *
 * @param expected the mean of I
 * @param logVariance the variance of ln I
 */
public record LogVarianceStep(
        double decay,
        double deviation,
        double expected,
        double logVariance,
        double onState,
        double onShock,
        double leverage) {

    public static LogVarianceStep[] along(LogVarianceProcess process, TimeGrid grid, Scheme scheme) {
        return IntStream.range(0, grid.steps())
                .mapToObj(step -> scheme == Scheme.EULER
                        ? euler(process, grid.time(step), grid.time(step + 1))
                        : accurate(process, grid.time(step), grid.time(step + 1)))
                .toArray(LogVarianceStep[]::new);
    }

    /** The part of I that is the variance of N given the factor's path. */
    double independentShare() {
        return Math.max(1 - leverage * leverage * (1 + onShock * onShock), 0);
    }

    private static LogVarianceStep euler(LogVarianceProcess process, double from, double to) {
        ExpectedVarianceCurve mean = process.mean();
        double expected = mean.level().average(from, to) * mean.growth(from) * (to - from);
        return of(process, from, to, expected, process.sigma() / 2, 0, process.rho());
    }

    /** Each loading is averaged over the step with expected variance as the weight, which allows for knots within it. */
    private static LogVarianceStep accurate(LogVarianceProcess process, double from, double to) {
        double kappa = process.kappa();
        double deviation = Math.sqrt(process.factorVariance(to - from));
        LogVarianceTimeQuadrature rule = new LogVarianceTimeQuadrature(process, from, to);
        double expected = 0;
        double memory = 0;
        double exposure = 0;
        double alignment = 0;
        for (int node = 0; node < rule.size(); node++) {
            double time = rule.time(node);
            double variance = process.mean().at(time);
            double mass = rule.weight(node) * variance;
            // w is the integral of this against dW.
            double kernel = FastMath.exp(-kappa * (to - time)) / deviation;
            expected += mass;
            memory += mass * FastMath.exp(-kappa * (time - from));
            exposure += mass * kernel * ExponentialDecay.integral(2 * kappa, time - from);
            alignment += rule.weight(node) * Math.sqrt(variance) * kernel;
        }
        if (expected == 0) {
            return of(process, from, to, 0, 0, 0, 0);
        }
        double half = process.sigma() / 2;
        double onShock = half * exposure / expected;
        double leverage = process.rho() * alignment / Math.sqrt(expected) * FastMath.exp(-onShock * onShock / 2);
        return of(process, from, to, expected, half * memory / expected, onShock, leverage);
    }

    private static LogVarianceStep of(
            LogVarianceProcess process,
            double from,
            double to,
            double expected,
            double onState,
            double onShock,
            double leverage) {
        return new LogVarianceStep(
                FastMath.exp(-process.kappa() * (to - from)),
                Math.sqrt(process.factorVariance(to - from)),
                expected,
                4 * (onState * onState * process.factorVariance(from) + onShock * onShock),
                onState,
                onShock,
                leverage);
    }
}
