package dev.cordillera.model.gamma;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.model.dynamics.LogContract;
import dev.cordillera.model.dynamics.SquaredReturns;
import dev.cordillera.model.dynamics.VariationTransform;
import dev.cordillera.model.gamma.GammaProcess.Term;
import dev.cordillera.paths.VarianceOutlook;
import java.util.List;
import java.util.function.BiFunction;

/** The transforms and moments of a gamma process, with the correction that makes its exponential a martingale. */
public record GammaFormulas(GammaProcess process)
        implements CharacteristicFunction, VariationTransform, ExpectedVariation, SquaredReturns, LogContract {
    @Override
    public ComplexArray logAt(double from, double to, ComplexArray u) {
        List<Term> terms = process.between(from, to);
        double correction = process.total(from, to, GammaLaw::correction);
        return u.map(point ->
                sum(terms, point, GammaLaw::exponent).plus(point.timesI().times(correction)));
    }

    @Override
    public ComplexArray logLaplace(double from, double to, ComplexArray s) {
        List<Term> terms = process.between(from, to);
        return s.map(point -> sum(terms, point, GammaLaw::variationExponent));
    }

    private static Complex sum(List<Term> terms, Complex point, BiFunction<GammaLaw, Complex, Complex> exponent) {
        Complex sum = Complex.real(0);
        for (Term term : terms) {
            sum = sum.plus(exponent.apply(term.law(), point).times(term.weight()));
        }
        return sum;
    }

    @Override
    public double expectedVariation(double from, double to) {
        return process.total(from, to, GammaLaw::variance);
    }

    @Override
    public double logContractVariance(double from, double to) {
        return Math.max(-2 * mean(from, to), 0);
    }

    @Override
    public VarianceOutlook outlook(double[] years, double[] drifts) {
        double[] squares = new double[drifts.length];
        for (int i = 0; i < squares.length; i++) {
            double mean = drifts[i] + mean(years[i], years[i + 1]);
            squares[i] = expectedVariation(years[i], years[i + 1]) + mean * mean;
        }
        return VarianceOutlook.independent(squares);
    }

    private double mean(double from, double to) {
        return process.total(from, to, law -> law.theta() + law.correction());
    }
}
