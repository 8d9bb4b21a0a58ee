package dev.cordillera.model.logvariance;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;
import dev.cordillera.model.dynamics.ModelTimeCapability;
import java.util.List;

/**
 * {@code dM = sqrt(v) M^beta dZ} with {@code v = mean(t) exp(Y - Var Y / 2)}, where Y is the sum of {@code sigma X}
 * over one or two factors. As a capability, which it is only when beta is 1, it says that the variance of the asset is
 * lognormal.
 *
 * @param rho12 the correlation of the two factors' Brownian motions; 0 with one factor
 */
public record LogVarianceProcess(ExpectedVarianceCurve mean, List<LogVarianceFactor> factors, double rho12, double beta)
        implements ModelTimeCapability {

    /** A process with one factor. */
    public LogVarianceProcess(ExpectedVarianceCurve mean, double kappa, double sigma, double rho, double beta) {
        this(mean, List.of(new LogVarianceFactor(kappa, sigma, rho)), 0, beta);
    }

    public Dynamics dynamics() {
        LogVariancePaths paths = new LogVariancePaths(this);
        if (beta < 1) {
            String reason = "with beta below 1 the price can reach zero, so expected variance is infinite";
            return Dynamics.offering(paths)
                    .lacking(ExpectedQuadraticVariation.class, reason)
                    .lacking(ExpectedSquaredReturns.class, reason);
        }
        return Dynamics.offering(
                new LogVarianceMoments(this), //
                this,
                paths);
    }

    public int factorCount() {
        return factors.size();
    }

    public LogVarianceFactor factor(int i) {
        return factors.get(i);
    }

    /** The correlation of two factors' Brownian motions. */
    public double correlation(int i, int j) {
        return i == j ? 1 : rho12;
    }

    /** {@code Cov(Xi, Xj)} at a time. */
    public double factorCovariance(int i, int j, double time) {
        return correlation(i, j)
                * ExponentialDecay.integral(factor(i).kappa() + factor(j).kappa(), time);
    }

    /** {@code Cov(Xi, Y)} at a time. */
    public double covarianceWithLog(int i, double time) {
        double sum = 0;
        for (int j = 0; j < factorCount(); j++) {
            sum += factor(j).sigma() * factorCovariance(i, j, time);
        }
        return sum;
    }

    /** The variance of ln v at a time. */
    public double logVariance(double time) {
        double sum = 0;
        for (int i = 0; i < factorCount(); i++) {
            sum += factor(i).sigma() * covarianceWithLog(i, time);
        }
        return Math.max(sum, 0);
    }

    /** The variance per year of the sum of the factors' Brownian motions, each times a weight. */
    double varianceOfSum(double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                sum += weights[i] * weights[j] * correlation(i, j);
            }
        }
        return Math.max(sum, 0);
    }

    /** The volatility of instantaneous variance. */
    public double sigma() {
        return Math.sqrt(varianceOfSum(
                factors.stream().mapToDouble(LogVarianceFactor::sigma).toArray()));
    }

    double fastestSpeed() {
        return Math.max(factor(0).kappa(), factor(factorCount() - 1).kappa());
    }

    double slowestSpeed() {
        return Math.min(factor(0).kappa(), factor(factorCount() - 1).kappa());
    }

    /** The spot's correlation with each independent driver: the first factor's, and what the second has apart from it. */
    public double[] driverLoadings() {
        double first = factor(0).rho();
        return factorCount() == 1
                ? new double[] {first}
                : new double[] {
                    first, PartialCorrelation.of(rho12, first, factor(1).rho()) * Math.sqrt(1 - first * first)
                };
    }
}
