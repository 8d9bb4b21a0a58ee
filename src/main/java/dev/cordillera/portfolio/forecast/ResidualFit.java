package dev.cordillera.portfolio.forecast;

import dev.cordillera.failure.NoConvergence;
import dev.cordillera.math.Execution;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.FastMath;

/**
 * Fits a {@link ResidualLaw} by maximum likelihood. The search moves the deviation, nu, and the lean
 * {@code theta sqrt(nu) / deviation}, which are far less entangled than sigma, nu and theta. Sines keep the last two in
 * range, so that a maximum on a bound is an ordinary smooth one.
 */
final class ResidualFit {
    /** As good as normal, at any length of history. */
    static final double LEAST_NU = 0.002;

    /** The density's peak grows without bound as nu nears 2, and so would the likelihood, on any one observation. */
    static final double MOST_NU = 1.5;

    /** Keeps sigma above a tenth of the deviation. At zero the law would have a hard edge. */
    static final double MOST_LEAN = 0.995;

    private static final double LOG_NU_MIDDLE = FastMath.log(MOST_NU * LEAST_NU) / 2;
    private static final double LOG_NU_REACH = FastMath.log(MOST_NU / LEAST_NU) / 2;

    /** In log likelihood, where one standard error of a parameter costs 0.5. */
    private static final double TOLERANCE = 1e-5;

    private static final int MOST_EVALUATIONS = 5_000;

    private ResidualFit() {}

    /** The best law for a sample whose mean is zero. */
    static ResidualLaw of(double[] sample, Execution execution) {
        SimplexOptimizer search = new SimplexOptimizer(-1, TOLERANCE);
        ObjectiveFunction objective = new ObjectiveFunction(point -> {
            execution.checkpoint();
            return logLikelihood(law(point), sample);
        });
        try {
            return law(search.optimize(
                            objective,
                            GoalType.MAXIMIZE,
                            new InitialGuess(start(sample)),
                            new NelderMeadSimplex(new double[] {0.05, -0.15, 0.2}),
                            new MaxEval(MOST_EVALUATIONS))
                    .getPoint());
        } catch (TooManyEvaluationsException e) {
            throw new NoConvergence(
                    "/assets", "no Variance Gamma law could be fitted to these histories; give longer ones");
        }
    }

    static double logLikelihood(ResidualLaw law, double[] sample) {
        ResidualDensity density = new ResidualDensity(law);
        double sum = 0;
        for (double x : sample) {
            sum += density.log(x);
        }
        return sum;
    }

    private static ResidualLaw law(double[] point) {
        double deviation = FastMath.exp(point[0]);
        double nu = FastMath.exp(LOG_NU_MIDDLE + LOG_NU_REACH * FastMath.sin(point[1]));
        double lean = MOST_LEAN * FastMath.sin(point[2]);
        return new ResidualLaw(deviation * Math.sqrt(1 - lean * lean), nu, deviation * lean / Math.sqrt(nu));
    }

    /** Roughly matches the skewness, {@code sqrt(nu) (3 s - s^3)} for a lean s, and the excess kurtosis, 3 to 6 nu. */
    private static double[] start(double[] sample) {
        DescriptiveStatistics moments = new DescriptiveStatistics(sample);
        double skewness = moments.getSkewness();
        double nu = Math.min(Math.max(Math.max(moments.getKurtosis() / 4, skewness * skewness / 3), 0.03), 0.9);
        double lean = Math.min(Math.max(skewness / (2.5 * Math.sqrt(nu)), -0.9), 0.9);
        return new double[] {
            FastMath.log(moments.getStandardDeviation()),
            FastMath.asin((FastMath.log(nu) - LOG_NU_MIDDLE) / LOG_NU_REACH),
            FastMath.asin(lean)
        };
    }
}
