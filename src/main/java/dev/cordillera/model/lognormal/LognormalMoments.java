package dev.cordillera.model.lognormal;

import dev.cordillera.model.dynamics.ConditionalSquaredReturns;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.paths.RemainingVarianceMoments;

/** Over dt, ln M moves by a normal with variance {@code volatility^2 dt} and minus half of that as its mean. */
public record LognormalMoments(double volatility) implements ExpectedQuadraticVariation, ConditionalSquaredReturns {
    @Override
    public double expectedVariation(double from, double to) {
        return volatility * volatility * (to - from);
    }

    @Override
    public RemainingVarianceMoments outlook(double[] years, double[] drifts) {
        double[] squares = new double[drifts.length];
        for (int i = 0; i < squares.length; i++) {
            double variance = expectedVariation(years[i], years[i + 1]);
            double mean = drifts[i] - variance / 2;
            squares[i] = variance + mean * mean;
        }
        return RemainingVarianceMoments.independent(squares);
    }
}
