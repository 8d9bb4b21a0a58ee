package dev.cordillera.model.variancegamma;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.LogContractVariance;
import dev.cordillera.model.dynamics.QuadraticVariationTransform;
import dev.cordillera.model.variancegamma.VarianceGammaProcess.WeightedVarianceGammaLaw;
import dev.cordillera.paths.RemainingVarianceMoments;
import java.util.List;
import java.util.function.BiFunction;

/** The transforms and moments of a gamma process, with the correction that makes its exponential a martingale. */
public record VarianceGammaTransforms(VarianceGammaProcess process)
        implements CharacteristicFunction,
                QuadraticVariationTransform,
                ExpectedQuadraticVariation,
                ConditionalSquaredReturns,
                LogContractVariance {
    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        List<WeightedVarianceGammaLaw> terms = process.between(from, to);
        double correction = process.total(from, to, VarianceGammaLaw::martingaleCorrection);
        return u.map(point -> sum(terms, point, VarianceGammaLaw::exponent)
                .plus(point.timesI().times(correction)));
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        List<WeightedVarianceGammaLaw> terms = process.between(from, to);
        return s.map(point -> sum(terms, point, VarianceGammaLaw::variationExponent));
    }

    private static Complex sum(
            List<WeightedVarianceGammaLaw> terms,
            Complex point,
            BiFunction<VarianceGammaLaw, Complex, Complex> exponent) {
        Complex sum = Complex.real(0);
        for (WeightedVarianceGammaLaw term : terms) {
            sum = sum.plus(exponent.apply(term.law(), point).times(term.weight()));
        }
        return sum;
    }

    @Override
    public double expectedVariation(double from, double to) {
        return process.total(from, to, VarianceGammaLaw::variance);
    }

    @Override
    public double logContractVariance(double from, double to) {
        return Math.max(-2 * mean(from, to), 0);
    }

    @Override
    public RemainingVarianceMoments outlook(double[] years, double[] drifts) {
        double[] squares = new double[drifts.length];
        for (int i = 0; i < squares.length; i++) {
            double mean = drifts[i] + mean(years[i], years[i + 1]);
            squares[i] = expectedVariation(years[i], years[i + 1]) + mean * mean;
        }
        return RemainingVarianceMoments.independent(squares);
    }

    private double mean(double from, double to) {
        return process.total(from, to, law -> law.theta() + law.martingaleCorrection());
    }
}
