package dev.cordillera.model.jump;

import dev.cordillera.failure.Require;
import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.dynamics.NormalSquaredReturnTransform;
import dev.cordillera.model.dynamics.VarianceGridTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * A compound Poisson process of normal log jumps J, less the drift that makes its exponential a martingale.
 *
 * @param intensity expected jumps per year
 */
public record NormalJumps(double intensity, double mean, double volatility) {
    private static final ModelParameter.Domain INTENSITY = ModelParameter.Domain.of(0, 1000);
    private static final ModelParameter.Domain MEAN = ModelParameter.Domain.of(-5, 5);
    private static final ModelParameter.Domain DEVIATION = ModelParameter.Domain.of(0, 5);

    /** The mixture covers jump counts within this many standard deviations of the mean, plus the margin. */
    private static final double MIXTURE_DEVIATIONS = 8;

    /** Extra counts on each side, for small means. */
    private static final double MIXTURE_MARGIN = 12;

    /** Less likely counts are dropped. */
    private static final double MIN_MIXTURE_PROBABILITY = 1e-14;

    /** Refuses jumps outside their domains, under the names that the models give them. */
    public static void check(double intensity, double mean, double volatility) {
        INTENSITY.check(intensity, "jumpIntensity");
        Require.decimal(mean, MEAN.min(), MEAN.max(), "jumpMean");
        Require.decimal(volatility, DEVIATION.min(), DEVIATION.max(), "jumpVolatility");
    }

    /** The parameters of a diffusion, followed by those of the jumps. */
    public List<ModelParameter> appendedTo(List<ModelParameter> diffusion) {
        List<ModelParameter> parameters = new ArrayList<>(diffusion);
        parameters.add(new ModelParameter("jumpIntensity", intensity, INTENSITY));
        parameters.add(new ModelParameter("jumpMean", mean, MEAN));
        parameters.add(new ModelParameter("jumpVolatility", volatility, DEVIATION));
        return parameters;
    }

    /** {@code intensity (E exp(J) - 1)}, per year. */
    double compensator() {
        return intensity * FastMath.expm1(mean + volatility * volatility / 2);
    }

    /** {@code ln E exp(power X)} for one year of the compensated process. */
    double logMoment(double power) {
        return intensity * FastMath.expm1(power * (mean + power * volatility * volatility / 2)) - power * compensator();
    }

    /** The mean of the compensated process, per year. */
    public double drift() {
        return intensity * mean - compensator();
    }

    /** {@code intensity E J^2}: both the variance and the expected quadratic variation, per year. */
    public double variance() {
        return intensity * (mean * mean + volatility * volatility);
    }

    /** The compensated process over a period: one normal for each number of jumps that is likely enough to matter. */
    List<VarianceGridTransform.NormalMixtureComponent> mixture(double years) {
        double expected = intensity * years;
        if (expected == 0) {
            return List.of(new VarianceGridTransform.NormalMixtureComponent(1, 0, 0));
        }
        double drift = -compensator() * years;
        double halfWidth = MIXTURE_DEVIATIONS * Math.sqrt(expected) + MIXTURE_MARGIN;
        return IntStream.rangeClosed((int) Math.max(expected - halfWidth, 0), (int) (expected + halfWidth))
                .mapToObj(n -> new VarianceGridTransform.NormalMixtureComponent(
                        FastMath.exp(n * FastMath.log(expected) - expected - Gamma.logGamma(n + 1)),
                        drift + n * mean,
                        n * volatility * volatility))
                .filter(jump -> jump.probability() > MIN_MIXTURE_PROBABILITY)
                .toList();
    }

    /** {@code ln E exp(i u X)} for one year of the compensated process. */
    Complex exponent(Complex u, double compensator) {
        Complex iu = u.timesI();
        return jumpCumulantFunction(iu).expm1().times(intensity).minus(iu.times(compensator));
    }

    /** The derivatives of {@link #exponent} over some years, in the intensity, the mean and the volatility. */
    List<ComplexArray> gradient(double years, ComplexArray u) {
        ComplexArray byIntensity = ComplexArray.zeros(u.length());
        ComplexArray byMean = ComplexArray.zeros(u.length());
        ComplexArray byVolatility = ComplexArray.zeros(u.length());
        double meanRelativeJump = FastMath.expm1(mean + volatility * volatility / 2);
        for (int i = 0; i < u.length(); i++) {
            Complex iu = u.get(i).timesI();
            Complex change = jumpCumulantFunction(iu).expm1();
            Complex weight = iu.times(intensity * years);
            byIntensity.set(i, change.minus(iu.times(meanRelativeJump)).times(years));
            byMean.set(i, weight.times(change.plus(-meanRelativeJump)));
            byVolatility.set(
                    i,
                    weight.times(iu.times(change.plus(1)).plus(-1 - meanRelativeJump))
                            .times(volatility));
        }
        return List.of(byIntensity, byMean, byVolatility);
    }

    /** {@code ln E exp(z J)}. */
    private Complex jumpCumulantFunction(Complex z) {
        return z.times(z.times(volatility * volatility / 2).plus(mean));
    }

    /** {@code ln E exp(-s Q)} for one year's sum Q of squared jumps. */
    Complex variationExponent(Complex s) {
        Complex one = NormalSquaredReturnTransform.logLaplace(mean, volatility * volatility, s);
        return one.expm1().times(intensity);
    }
}
