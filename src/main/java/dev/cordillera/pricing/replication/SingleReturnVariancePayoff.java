package dev.cordillera.pricing.replication;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.smile.Smile;
import java.util.stream.DoubleStream;

/**
 * A variance or volatility product with one period open, so that {@code V = accrued + factor y^2} for its log return y.
 * A payoff f(y) is spanned by a strip of curvature {@code f'' - f'}, and at each kink by the jump in f'.
 */
record SingleReturnVariancePayoff(VariancePayoff payoff) {
    /**
     * With nothing accrued, volatility has a kink at y = 0, which is smoothed over this width. The error that this
     * causes is of the order of its square.
     */
    private static final double MIN_WIDTH = 1e-9;

    double mean(Smile smile) {
        VariancePayoff.PutDecomposition parts = payoff.parts();
        RealizedVariance realized = payoff.realized();
        double drift = realized.periods().drifts()[0];
        OptionStrip strip = new OptionStrip(
                k -> secondDerivative(drift + k) - firstDerivative(drift + k),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                breaks(drift));
        double value = parts.constant() + parts.linear() * (realizedAt(drift) + strip.value(smile));
        if (parts.puts() == 0) {
            return value;
        }
        double returnAtStrike = Math.sqrt(
                Math.max(payoff.measure().toVariance(parts.putStrike()) - realized.accrued(), 0) / realized.factor());
        double put = Math.max(parts.putStrike() - realizedAt(drift), 0)
                + firstDerivative(returnAtStrike)
                        * (smile.timeValue(-returnAtStrike - drift) + smile.timeValue(returnAtStrike - drift))
                - strip.within(-returnAtStrike - drift, returnAtStrike - drift).value(smile);
        return value + parts.puts() * put;
    }

    private boolean onVolatility() {
        return payoff.measure() == VariancePayoff.VarianceMeasure.VOLATILITY;
    }

    /** The y at which the open return counts as much as what has accrued. */
    private double width() {
        return Math.max(
                Math.sqrt(payoff.realized().accrued() / payoff.realized().factor()), onVolatility() ? MIN_WIDTH : 0);
    }

    private double realizedAt(double y) {
        return payoff.measure().of(payoff.realized().factor() * (width() * width() + y * y));
    }

    private double firstDerivative(double y) {
        return payoff.realized().factor() * y * (onVolatility() ? 1 / realizedAt(y) : 2);
    }

    private double secondDerivative(double y) {
        double square = width() * width() + y * y;
        return onVolatility()
                ? realizedAt(y) * width() * width() / (square * square)
                : 2 * payoff.realized().factor();
    }

    /** The square root bends sharply near y = 0, so the quadrature's panels double in width from there. */
    private double[] breaks(double drift) {
        return onVolatility()
                ? DoubleStream.iterate(width() / 4, y -> y < 1, y -> 2 * y)
                        .flatMap(y -> DoubleStream.of(-y - drift, y - drift))
                        .toArray()
                : new double[0];
    }
}
