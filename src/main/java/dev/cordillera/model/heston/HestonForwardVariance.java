package dev.cordillera.model.heston;

import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexErfcx;
import dev.cordillera.math.Execution;
import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.OptionMeans;
import dev.cordillera.model.dynamics.ForwardSwapLaw;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import dev.cordillera.model.heston.SquareRootVarianceLaw.ContourIntegral;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Forward variance under Heston and Bates. On the exercise date it is linear in the variance v then, or quadratic if the
 * returns are sampled, so an option is one integral of the transform of v.
 *
 * @param jumpDrift the mean per year of independent, compensated jumps of ln M; 0 without any
 * @param jumpVariance their variance per year
 */
public record HestonForwardVariance(HestonProcess process, double jumpDrift, double jumpVariance)
        implements VolatilityIndexLaw, ForwardSwapLaw {
    /** The rounding error of a mean. A variable whose relative deviation is below a tenth of it counts as known. */
    private static final double RELATIVE_ERROR = 1e-13;

    /** A mean below this counts as known too, since the transform would overflow on its scale. */
    private static final double NO_VARIANCE = 1e-60;

    /** The chance that v falls this many standard deviations below its mean is at most exp(-32). */
    private static final double LEFT_TAIL_DEVIATIONS = 8;

    /** The transform of {@code sqrt(K^2 + a x) - K} is {@code sqrt(pi a) erfcx(K sqrt(z / a)) / (2 z^1.5)}. */
    @Override
    public ForwardVarianceOptions onIndex(double expiry, double end, double[] strikes) {
        SquareRootVarianceLaw law = new SquareRootVarianceLaw(process, expiry);
        QuadraticInVariance square = variation(expiry, expiry, end, -2 * jumpDrift);
        if (square.known(law)) {
            return ForwardVarianceOptions.known(Math.sqrt(square.mean(law)), strikes, RELATIVE_ERROR);
        }
        double rootSlope = Math.sqrt(square.linear());
        double[] thresholds = new double[strikes.length];
        Arrays.setAll(thresholds, i -> square.inverse(strikes[i] * strikes[i]));
        ForwardVarianceOptions options =
                options(law, law.meanRoot(square.constant(), square.linear()), strikes, thresholds, i -> z -> {
                    Complex root = z.sqrt();
                    return ComplexErfcx.of(root.times(strikes[i] / rootSlope))
                            .over(z.times(root))
                            .times(Math.sqrt(Math.PI) * rootSlope / 2);
                });
        // The mean root is a difference from the root of the mean, which may be far larger.
        return options.withAddedError(RELATIVE_ERROR * Math.sqrt(square.mean(law)));
    }

    @Override
    public ForwardVarianceOptions onVariation(double exercise, double from, double to, double[] strikes) {
        return options(exercise, variation(exercise, from, to, jumpVariance), strikes);
    }

    @Override
    public ForwardVarianceOptions onSquaredReturns(
            double exercise, double[] years, double[] drifts, double[] strikes, Execution execution) {
        HestonPolynomial squares = new HestonPolynomial(process, 2);
        for (int i = drifts.length - 1; i >= 0; i--) {
            execution.checkpoint();
            double length = years[i + 1] - years[i];
            double drift = drifts[i] + jumpDrift * length;
            squares.add(0, 0, drift * drift + jumpVariance * length);
            squares.add(1, 0, 2 * drift);
            squares.add(2, 0, 1);
            squares.rollBack(years[i], years[i + 1]);
        }
        squares.rollBack(exercise, years[0]);
        if (squares.of(1) < 0) {
            throw new UnsupportedCombination(
                    "/contract/schedule",
                    "has periods so long that a higher variance would lower their expected squared returns, which the"
                            + " formula does not allow for; sample more often");
        }
        return options(exercise, new QuadraticInVariance(squares.of(0), squares.of(1), squares.of(2)), strikes);
    }

    /** The variation of the diffusion over a window, plus a rate per year, as expected on the exercise date. */
    private QuadraticInVariance variation(double exercise, double from, double to, double rate) {
        double kappa = process.kappa();
        HestonProcess fromZero =
                new HestonProcess(0, kappa, process.theta().seenAfter(exercise), process.sigma(), process.rho());
        return new QuadraticInVariance(
                Math.max(
                        new HestonMoments(fromZero).expectedVariation(from - exercise, to - exercise)
                                + rate * (to - from),
                        0),
                FastMath.exp(-kappa * (from - exercise)) * ExponentialDecay.integral(kappa, to - from),
                0);
    }

    /** Beyond its threshold a call pays {@code slope x + quadratic x^2}, whose transform is rational. */
    private ForwardVarianceOptions options(double exercise, QuadraticInVariance variance, double[] strikes) {
        SquareRootVarianceLaw law = new SquareRootVarianceLaw(process, exercise);
        if (variance.known(law)) {
            return ForwardVarianceOptions.known(variance.mean(law), strikes, RELATIVE_ERROR);
        }
        double[] thresholds = Arrays.stream(strikes).map(variance::inverse).toArray();
        return options(law, variance.mean(law), strikes, thresholds, i -> z -> {
            Complex inverse = Complex.ONE.over(z);
            return inverse.times(2 * variance.quadratic())
                    .plus(variance.slope(thresholds[i]))
                    .times(inverse)
                    .times(inverse);
        });
    }

    private static ForwardVarianceOptions options(
            SquareRootVarianceLaw law,
            double mean,
            double[] strikes,
            double[] thresholds,
            IntFunction<UnaryOperator<Complex>> kernels) {
        double lowest = Math.max(law.mean() - LEFT_TAIL_DEVIATIONS * Math.sqrt(law.variance()), 0);
        double[] calls = new double[strikes.length];
        double error = 0;
        for (int i = 0; i < strikes.length; i++) {
            if (thresholds[i] > lowest) {
                ContourIntegral call = law.meanAbove(thresholds[i], kernels.apply(i));
                calls[i] = call.value();
                error = Math.max(error, call.error());
            }
        }
        OptionMeans means = OptionMeans.ofCalls(mean, strikes, calls);
        return new ForwardVarianceOptions(means, means, error + RELATIVE_ERROR * mean);
    }

    /** An increasing function of v. */
    private record QuadraticInVariance(double constant, double linear, double quadratic) {
        double mean(SquareRootVarianceLaw law) {
            return constant + law.mean() * (linear + quadratic * law.mean()) + quadratic * law.variance();
        }

        double slope(double variance) {
            return linear + 2 * quadratic * variance;
        }

        boolean known(SquareRootVarianceLaw law) {
            double deviation = Math.sqrt(law.variance());
            return mean(law) < NO_VARIANCE
                    || deviation * slope(law.mean() + deviation) <= RELATIVE_ERROR / 10 * mean(law);
        }

        /** The v at which it reaches a level; 0 if it starts above that. */
        double inverse(double level) {
            double excess = level - constant;
            return excess > 0 ? 2 * excess / (linear + Math.sqrt(linear * linear + 4 * quadratic * excess)) : 0;
        }
    }
}
