package dev.cordillera.model.quanto;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.NormalSquaredReturnTransform;
import dev.cordillera.model.dynamics.SquaredReturnTransform;
import dev.cordillera.model.dynamics.VanillaFormula;
import dev.cordillera.model.lognormal.LognormalMoments;
import dev.cordillera.paths.RemainingVarianceMoments;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The formulas of Black-Scholes when the Brownian motion has a drift: M gains the exact factor {@code exp(drift volatility t)}.
 *
 * @param drift of the Brownian motion
 */
record DriftedLognormal(double volatility, double drift)
        implements VanillaFormula, ExpectedQuadraticVariation, ConditionalSquaredReturns, SquaredReturnTransform {
    @Override
    public double meanPayoff(OptionType type, double from, double to, double forward, double strike) {
        return Black.price(type, forward * meanRatio(from, to), strike, volatility * Math.sqrt(to - from));
    }

    @Override
    public double meanRatio(double from, double to) {
        return StrictMath.exp(logGain(from, to));
    }

    @Override
    public double expectedVariation(double from, double to) {
        return undrifted().expectedVariation(from, to);
    }

    @Override
    public RemainingVarianceMoments outlook(double[] years, double[] drifts) {
        double[] gained = new double[drifts.length];
        Arrays.setAll(gained, i -> drifts[i] + logGain(years[i], years[i + 1]));
        return undrifted().outlook(years, gained);
    }

    @Override
    public UnaryOperator<ComplexArray> logLaplace(double from, double to, double periodDrift) {
        return new NormalSquaredReturnTransform(undrifted(), true)
                .logLaplace(from, to, periodDrift + logGain(from, to));
    }

    @Override
    public boolean stationary() {
        return true;
    }

    private double logGain(double from, double to) {
        return drift * volatility * (to - from);
    }

    private LognormalMoments undrifted() {
        return new LognormalMoments(volatility);
    }
}
