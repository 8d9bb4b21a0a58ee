package dev.cordillera.model.logvariance;

import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.TimeGrid;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * One step of the process, from the factors X at its start, a standard normal w for each factor, and one more, z:
 *
 * <pre>
 * next X = decay X + L w                                   (exact; L L' is the covariance over the step)
 * I      = expected exp(2 (onState.X + onShock.w) - logVariance / 2)
 * N      = sqrt(I) (leverage.(w - onShock) + sqrt(independentShare) z)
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
public record LogVarianceStep(double expected, double logVariance, List<FactorStep> factors) {

    /** A second factor whose own noise is under this share of its variance moves with the first: the rest is rounding. */
    private static final double LEAST_OWN_SHARE = 1e-12;

    /**
     * The entries of one factor and of its normal.
     *
     * @param onFirstShock the entry of L below the diagonal; 0 for the first factor
     * @param deviation the entry of L on the diagonal
     */
    record FactorStep(
            double decay, double onFirstShock, double deviation, double onState, double onShock, double leverage) {}

    public static LogVarianceStep[] along(LogVarianceProcess process, TimeGrid grid, Scheme scheme) {
        return IntStream.range(0, grid.steps())
                .mapToObj(step -> scheme == Scheme.EULER
                        ? euler(process, grid.time(step), grid.time(step + 1))
                        : accurate(process, grid.time(step), grid.time(step + 1)))
                .toArray(LogVarianceStep[]::new);
    }

    /** The accurate steps of a bumped process. Those that a bump of its curve does not reach are the unbumped ones. */
    public static LogVarianceStep[] bumped(
            LogVarianceProcess bumped, LogVarianceProcess process, LogVarianceStep[] steps, TimeGrid grid) {
        boolean curveAlone = bumped.factors().equals(process.factors())
                && bumped.rho12() == process.rho12()
                && bumped.mean().logGrowth().equals(process.mean().logGrowth());
        return IntStream.range(0, steps.length)
                .mapToObj(step -> {
                    double from = grid.time(step);
                    double to = grid.time(step + 1);
                    return curveAlone
                                    && bumped.mean()
                                            .level()
                                            .pieces(from, to)
                                            .equals(process.mean().level().pieces(from, to))
                            ? steps[step]
                            : accurate(bumped, from, to);
                })
                .toArray(LogVarianceStep[]::new);
    }

    /** Whether the same normals take the factors to the same place. */
    boolean movesFactorsAs(LogVarianceStep other) {
        return IntStream.range(0, factors.size()).allMatch(i -> {
            FactorStep own = factors.get(i);
            FactorStep theirs = other.factors.get(i);
            return own.decay() == theirs.decay()
                    && own.onFirstShock() == theirs.onFirstShock()
                    && own.deviation() == theirs.deviation();
        });
    }

    /** {@code leverage.onShock}, which centres N. */
    double leverageOffset() {
        double sum = 0;
        for (int i = 0; i < factors.size(); i++) {
            sum += factors.get(i).leverage() * factors.get(i).onShock();
        }
        return sum;
    }

    /** The part of I that is the variance of N given the factors' paths. */
    double independentShare() {
        double explained = leverageOffset() * leverageOffset();
        for (int i = 0; i < factors.size(); i++) {
            explained += factors.get(i).leverage() * factors.get(i).leverage();
        }
        return Math.max(1 - explained, 0);
    }

    private static LogVarianceStep euler(LogVarianceProcess process, double from, double to) {
        ExpectedVarianceCurve mean = process.mean();
        double expected = mean.level().average(from, to) * mean.growth(from) * (to - from);
        double[] onState = process.factors().stream()
                .mapToDouble(factor -> factor.sigma() / 2)
                .toArray();
        return of(process, from, to, expected, onState, new double[onState.length], process.driverLoadings());
    }

    /**
     * Each loading is averaged over the step with expected variance as the weight, which allows for knots within it.
     * Covariances are first taken with each factor's own noise over the step, and then turned into loadings on w.
     */
    private static LogVarianceStep accurate(LogVarianceProcess process, double from, double to) {
        int count = process.factorCount();
        LogVarianceTimeQuadrature rule = new LogVarianceTimeQuadrature(process, from, to);
        double expected = 0;
        double[] memory = new double[count];
        double[] exposure = new double[count];
        double[] alignment = new double[count];
        for (int node = 0; node < rule.size(); node++) {
            double time = rule.time(node);
            double variance = process.mean().at(time);
            double mass = rule.weight(node) * variance;
            expected += mass;
            for (int i = 0; i < count; i++) {
                double kappa = process.factor(i).kappa();
                // The factor's noise is the integral of this against its dW.
                double kernel = FastMath.exp(-kappa * (to - time));
                memory[i] += mass * FastMath.exp(-kappa * (time - from));
                exposure[i] += mass * kernel * process.covarianceWithLog(i, time - from);
                alignment[i] += rule.weight(node) * Math.sqrt(variance) * kernel;
            }
        }
        double[] onState = new double[count];
        double[] onShock = new double[count];
        double[] leverage = new double[count];
        if (expected != 0) {
            double[][] root = cholesky(process, to - from);
            double shockVariance = 0;
            for (int i = 0; i < count; i++) {
                onState[i] = process.factor(i).sigma() / 2 * memory[i] / expected;
                onShock[i] = loading(root, i, exposure[i] / (2 * expected), onShock[0]);
                leverage[i] =
                        loading(root, i, process.factor(i).rho() * alignment[i] / Math.sqrt(expected), leverage[0]);
                shockVariance += onShock[i] * onShock[i];
            }
            for (int i = 0; i < count; i++) {
                leverage[i] *= FastMath.exp(-shockVariance / 2);
            }
        }
        return of(process, from, to, expected, onState, onShock, leverage);
    }

    /** Each factor's row of L: the entry below the diagonal, and the one on it. */
    private static double[][] cholesky(LogVarianceProcess process, double years) {
        double first = Math.sqrt(process.factorCovariance(0, 0, years));
        if (process.factorCount() == 1) {
            return new double[][] {{0, first}};
        }
        double shared = process.factorCovariance(0, 1, years) / first;
        double variance = process.factorCovariance(1, 1, years);
        double own = variance - shared * shared;
        return new double[][] {{0, first}, {shared, own > LEAST_OWN_SHARE * variance ? Math.sqrt(own) : 0}};
    }

    /** A variable's loading on one w, from its covariance with that factor's noise and its loading on the first w. */
    private static double loading(double[][] root, int i, double covariance, double onFirst) {
        return root[i][1] > 0 ? (covariance - root[i][0] * onFirst) / root[i][1] : 0;
    }

    private static LogVarianceStep of(
            LogVarianceProcess process,
            double from,
            double to,
            double expected,
            double[] onState,
            double[] onShock,
            double[] leverage) {
        double[][] root = cholesky(process, to - from);
        FactorStep[] factors = new FactorStep[root.length];
        double variance = 0;
        for (int i = 0; i < factors.length; i++) {
            double decay = FastMath.exp(-process.factor(i).kappa() * (to - from));
            factors[i] = new FactorStep(decay, root[i][0], root[i][1], onState[i], onShock[i], leverage[i]);
            variance += onShock[i] * onShock[i];
            for (int j = 0; j < factors.length; j++) {
                variance += onState[i] * onState[j] * process.factorCovariance(i, j, from);
            }
        }
        return new LogVarianceStep(expected, 4 * variance, List.of(factors));
    }
}
