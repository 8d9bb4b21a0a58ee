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
 * Fits a {@link ResidualLaw} by maximum likelihood, with Nelder-Mead. The search variables are the standard deviation,
 * nu, and the asymmetry {@code theta sqrt(nu) / deviation}, which are far less correlated than sigma, nu and theta. The
 * last two are bounded by a sine transform, so that a maximum on a bound is an ordinary smooth one.
 */
final class ResidualMaximumLikelihood {
    /** At this nu the distribution is indistinguishable from a normal one, for any length of history. */
    static final double MIN_NU = 0.002;

    /** The density's peak grows without bound as nu nears 2, and so would the likelihood, on any one observation. */
    static final double MAX_NU = 1.5;

    /** Keeps sigma above about a tenth of the standard deviation. At zero the support would be bounded on one side. */
    static final double MAX_ASYMMETRY = 0.995;

    private static final double LOG_NU_MIDDLE = FastMath.log(MAX_NU * MIN_NU) / 2;
    private static final double LOG_NU_HALF_RANGE = FastMath.log(MAX_NU / MIN_NU) / 2;

    /** In log likelihood, where one standard error of a parameter costs 0.5. */
    private static final double TOLERANCE = 1e-5;

    private static final int MAX_EVALUATIONS = 5_000;

    /** The first simplex's step in each search variable. */
    private static final double[] INITIAL_SIMPLEX_STEPS = {0.05, -0.15, 0.2};

    private ResidualMaximumLikelihood() {}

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
                            new InitialGuess(momentMatchedStart(sample)),
                            new NelderMeadSimplex(INITIAL_SIMPLEX_STEPS),
                            new MaxEval(MAX_EVALUATIONS))
                    .getPoint());
        } catch (TooManyEvaluationsException e) {
            throw new NoConvergence(
                    "/assets", "no Variance Gamma law could be fitted to these histories; give longer ones");
        }
    }

    static double logLikelihood(ResidualLaw law, double[] sample) {
        VarianceGammaResidualDensity density = new VarianceGammaResidualDensity(law);
        double sum = 0;
        for (double x : sample) {
            sum += density.log(x);
        }
        return sum;
    }

    private static ResidualLaw law(double[] point) {
        double deviation = FastMath.exp(point[0]);
        double nu = FastMath.exp(LOG_NU_MIDDLE + LOG_NU_HALF_RANGE * FastMath.sin(point[1]));
        double asymmetry = MAX_ASYMMETRY * FastMath.sin(point[2]);
        return new ResidualLaw(
                deviation * Math.sqrt(1 - asymmetry * asymmetry), nu, deviation * asymmetry / Math.sqrt(nu));
    }

    /**
     * Roughly matches the skewness, {@code sqrt(nu) (3 s - s^3)} for asymmetry s, and the excess kurtosis, 3 to 6 nu.
     */
    private static double[] momentMatchedStart(double[] sample) {
        DescriptiveStatistics moments = new DescriptiveStatistics(sample);
        double skewness = moments.getSkewness();
        double nu = Math.min(Math.max(Math.max(moments.getKurtosis() / 4, skewness * skewness / 3), 0.03), 0.9);
        double asymmetry = Math.min(Math.max(skewness / (2.5 * Math.sqrt(nu)), -0.9), 0.9);
        return new double[] {
            FastMath.log(moments.getStandardDeviation()),
            FastMath.asin((FastMath.log(nu) - LOG_NU_MIDDLE) / LOG_NU_HALF_RANGE),
            FastMath.asin(asymmetry)
        };
    }
}
