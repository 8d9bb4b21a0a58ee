package dev.cordillera.model.logvariance;

import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/** Exact moments when beta is 1, as integrals over time of lognormal moments. */
record LogVarianceMoments(LogVarianceProcess process) implements ExpectedQuadraticVariation, ExpectedSquaredReturns {
    @Override
    public double expectedVariation(double from, double to) {
        return new LogVarianceTimeQuadrature(process, from, to).integrate(process.mean()::at);
    }

    /**
     * A return is {@code drift - I / 2 + N}, with I the integrated variance and N a martingale of that quadratic
     * variation, so its mean square is {@code (drift - E I / 2)^2 + E I + Var I / 4 - E I N}.
     */
    @Override
    public double expectedSquares(double[] years, double[] drifts) {
        double sum = 0;
        for (int i = 0; i < drifts.length && Double.isFinite(sum); i++) {
            double end = years[i + 1];
            LogVarianceTimeQuadrature rule = new LogVarianceTimeQuadrature(process, years[i], end);
            double variation = rule.integrate(process.mean()::at);
            double mean = drifts[i] - variation / 2;
            sum += mean * mean + variation + rule.integrate(time -> covarianceCorrection(time, end));
        }
        return sum;
    }

    /**
     * What the shock at one time u adds to {@code Var I / 4 - E I N}: the integral over later times t of {@code Cov(v(u),
     * v(t)) / 2 - rho sigma exp(-kappa (t - u)) E sqrt(v(u)) v(t)}, with a
     * last term for each factor.
     */
    private double covarianceCorrection(double earlier, double end) {
        double[] covariances = new double[process.factorCount()];
        Arrays.setAll(covariances, i -> process.covarianceWithLog(i, earlier));
        double variance = process.mean().at(earlier);
        double meanRoot = Math.sqrt(variance) * FastMath.exp(-process.logVariance(earlier) / 8);
        return new LogVarianceTimeQuadrature(process, earlier, end).integrate(time -> {
            double logCovariance = 0;
            double leverage = 0;
            for (int i = 0; i < covariances.length; i++) {
                LogVarianceFactor factor = process.factor(i);
                double memory = factor.sigma() * FastMath.exp(-factor.kappa() * (time - earlier));
                logCovariance += memory * covariances[i];
                leverage += memory * factor.rho();
            }
            double root = FastMath.exp(logCovariance / 2);
            return process.mean().at(time) * (variance * (root * root - 1) / 2 - meanRoot * leverage * root);
        });
    }
}
