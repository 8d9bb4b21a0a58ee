package dev.cordillera.model.threehalves;

import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.OptionQuadrature;
import dev.cordillera.model.bessel.KummerMixture;
import dev.cordillera.model.bessel.SquaredBesselLaw;
import dev.cordillera.model.dynamics.ForwardSwapLaw;
import dev.cordillera.model.dynamics.ForwardVarianceOptions;
import dev.cordillera.model.dynamics.VolatilityIndexLaw;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.util.FastMath;

/**
 * Forward variance under the 3/2 model. On the exercise date it is a function of the variance then, whose reciprocal is a
 * multiple of a squared Bessel variable Y. That function is integrated against the density of Y.
 */
public record ThreeHalvesForwardVariance(ThreeHalvesTransforms transforms)
        implements VolatilityIndexLaw, ForwardSwapLaw {
    private static final List<GaussLegendreRule> RULES =
            IntStream.of(10, 13, 18, 26).mapToObj(GaussLegendreRule::new).toList();

    /** The values of Y at which each level works out the expected squared returns. */
    private static final List<Integer> SAMPLING_NODES = List.of(5, 8, 12, 18);

    @Override
    public ForwardVarianceOptions onIndex(double expiry, double end, double[] strikes) {
        if (expiry == 0) {
            return ForwardVarianceOptions.known(
                    Math.sqrt(transforms.expectedVariation(0, end)), strikes, KummerMixture.MEAN_ERROR);
        }
        SquaredBesselLaw law = law(expiry);
        DoubleUnaryOperator variation = variation(law, expiry, expiry, end);
        return options(law, x -> Math.sqrt(variation.applyAsDouble(x)), strikes, KummerMixture.MEAN_ERROR);
    }

    @Override
    public ForwardVarianceOptions onVariation(double exercise, double from, double to, double[] strikes) {
        if (exercise == 0) {
            return ForwardVarianceOptions.known(
                    transforms.expectedVariation(from, to), strikes, KummerMixture.MEAN_ERROR);
        }
        SquaredBesselLaw law = law(exercise);
        return options(law, variation(law, exercise, from, to), strikes, KummerMixture.MEAN_ERROR)
                .withAddedError(2 * KummerMixture.MEAN_ERROR * transforms.expectedVariation(exercise, from));
    }

    /**
     * Given Y, the squared returns cost an integral for each period. But apart from their drifts they are near the variation, so
     * the ratio of the two is interpolated, between the Gauss points of the density.
     */
    @Override
    public ForwardVarianceOptions onSquaredReturns(
            double exercise, double[] years, double[] drifts, double[] strikes, Execution execution) {
        double error = new ThreeHalvesSquaredReturns(transforms).relativeSquaresError();
        double driftSquares = Arrays.stream(drifts).map(drift -> drift * drift).sum();
        double[] later = Arrays.stream(years).map(time -> time - exercise).toArray();
        if (exercise == 0 || years[0] == years[drifts.length]) {
            return ForwardVarianceOptions.known(
                    driftSquares + randomSquares(transforms.process(), later, drifts, execution), strikes, error);
        }
        SquaredBesselLaw law = law(exercise);
        DoubleUnaryOperator variation = variation(law, exercise, years[0], years[drifts.length]);
        return ForwardVarianceOptions.refined(
                level -> {
                    double[] nodes = law.gaussPoints(SAMPLING_NODES.get(level));
                    double[] ratios = Arrays.stream(nodes)
                            .map(x -> randomSquares(
                                            given(exercise, law.value().applyAsDouble(x)), later, drifts, execution)
                                    / variation.applyAsDouble(x))
                            .toArray();
                    UnivariateFunction ratio = new DividedDifferenceInterpolator().interpolate(nodes, ratios);
                    return OptionQuadrature.of(
                            law.density(),
                            x -> driftSquares + ratio.value(x) * variation.applyAsDouble(x),
                            law.edges(),
                            RULES.get(level),
                            strikes);
                },
                RULES.size(),
                error);
    }

    /** The expected squared returns less the squares of their drifts. */
    private static double randomSquares(
            ThreeHalvesProcess process, double[] years, double[] drifts, Execution execution) {
        ThreeHalvesSquaredReturns returns = new ThreeHalvesSquaredReturns(new ThreeHalvesTransforms(process));
        double sum = 0;
        for (int i = 0; i < drifts.length; i++) {
            execution.checkpoint();
            if (years[i + 1] > years[i]) {
                sum += returns.expectedSquares(new double[] {years[i], years[i + 1]}, new double[] {drifts[i]})
                        - drifts[i] * drifts[i];
            }
        }
        return sum;
    }

    /** The process as it starts again on the exercise date, from the variance that a value of Y stands for. */
    private ThreeHalvesProcess given(double exercise, double y) {
        ThreeHalvesProcess process = transforms.process();
        double variance = process.v0()
                * FastMath.exp(transforms.logZ(exercise) + process.timeChange().growth(0, exercise))
                / y;
        return new ThreeHalvesProcess(
                variance, process.kappa(), process.theta().seenAfter(exercise), process.sigma(), process.rho());
    }

    /** The variation expected over a window, as a function of the law's variable. */
    private DoubleUnaryOperator variation(SquaredBesselLaw law, double exercise, double from, double to) {
        DoubleUnaryOperator untilStart = variationUntil(exercise, from);
        DoubleUnaryOperator untilEnd = variationUntil(exercise, to);
        return x -> {
            double y = law.value().applyAsDouble(x);
            return untilEnd.applyAsDouble(y) - untilStart.applyAsDouble(y);
        };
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
