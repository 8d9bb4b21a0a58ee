package dev.cordillera.model.threehalves;

import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.OptionQuadrature;
import dev.cordillera.model.bessel.KummerMixture;
import dev.cordillera.model.bessel.SquaredBesselLaw;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Forward variance under the 3/2 model. On the exercise date it is a function of the variance then, whose reciprocal is a
 * multiple of a squared Bessel variable Y. That function is integrated against the density of Y.
 */
public record ThreeHalvesForwardVariance(ThreeHalvesTransforms transforms) implements VolatilityIndexLaw {
    private static final List<GaussLegendreRule> RULES =
            IntStream.of(10, 13, 18, 26).mapToObj(GaussLegendreRule::new).toList();

    @Override
    public ForwardVarianceOptions onIndex(double expiry, double end, double[] strikes) {
        if (expiry == 0) {
            return ForwardVarianceOptions.known(
                    Math.sqrt(transforms.expectedVariation(0, end)), strikes, KummerMixture.MEAN_ERROR);
        }
        DoubleUnaryOperator variation = variationUntil(expiry, end);
        SquaredBesselLaw law = law(expiry);
        return options(
                law,
                x -> Math.sqrt(variation.applyAsDouble(law.value().applyAsDouble(x))),
                strikes,
                KummerMixture.MEAN_ERROR);
    }

    private SquaredBesselLaw law(double exercise) {
        return SquaredBesselLaw.of(transforms.process().order(), FastMath.exp(transforms.logZ(exercise)));
    }

    /** The variation expected from the exercise date until a time, as a function of Y. */
    private DoubleUnaryOperator variationUntil(double exercise, double end) {
        if (!(end > exercise)) {
            return y -> 0;
        }
        double logRatio = transforms.process().timeChange().logWaitRatio(exercise, end);
        return y -> transforms.expectedVariation(logRatio + FastMath.log(y));
    }

    private static ForwardVarianceOptions options(
            SquaredBesselLaw law, DoubleUnaryOperator value, double[] strikes, double relativeError) {
        return ForwardVarianceOptions.refined(
                level -> OptionQuadrature.of(law.density(), value, law.edges(), RULES.get(level), strikes),
                RULES.size(),
                relativeError);
    }
}
