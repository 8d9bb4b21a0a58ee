package dev.cordillera.pricing.replication;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Strip;
import java.util.stream.DoubleStream;

/**
 * A variance or volatility product with one period open, so that {@code V = accrued + factor y^2} for its log return y.
 * A payoff f(y) is spanned by a strip of curvature {@code f'' - f'}, and at each kink by the jump in f'.
 */
record SquaredReturn(VariancePayoff payoff) {
    /** The width in y that stands in for the kink of a root with nothing accrued; it moves the value by its square. */
    private static final double NARROWEST = 1e-9;

    double mean(Smile smile) {
        VariancePayoff.Parts parts = payoff.parts();
        RealizedVariance realized = payoff.realized();
        double drift = realized.periods().drifts()[0];
        Strip strip = new Strip(
                k -> second(drift + k) - first(drift + k),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                breaks(drift));
        double value = parts.constant() + parts.linear() * (measured(drift) + strip.value(smile));
        if (parts.puts() == 0) {
            return value;
        }
        double edge = Math.sqrt(
                Math.max(payoff.measure().toVariance(parts.putStrike()) - realized.accrued(), 0) / realized.factor());
        double put = Math.max(parts.putStrike() - measured(drift), 0)
                + first(edge) * (smile.timeValue(-edge - drift) + smile.timeValue(edge - drift))
                - strip.within(-edge - drift, edge - drift).value(smile);
        return value + parts.puts() * put;
    }

    private boolean root() {
        return payoff.measure() == VariancePayoff.Measure.VOLATILITY;
    }

    /** The y at which the open return counts as much as what has accrued. */
    private double width() {
        return Math.max(
                Math.sqrt(payoff.realized().accrued() / payoff.realized().factor()), root() ? NARROWEST : 0);
    }

    private double measured(double y) {
        return payoff.measure().of(payoff.realized().factor() * (width() * width() + y * y));
    }

    private double first(double y) {
        return payoff.realized().factor() * y * (root() ? 1 / measured(y) : 2);
    }

    private double second(double y) {
        double square = width() * width() + y * y;
        return root()
                ? measured(y) * width() * width() / (square * square)
                : 2 * payoff.realized().factor();
    }

    /** A root bends sharply about y = 0, so panels double in width from there. */
    private double[] breaks(double drift) {
        return root()
                ? DoubleStream.iterate(width() / 4, y -> y < 1, y -> 2 * y)
                        .flatMap(y -> DoubleStream.of(-y - drift, y - drift))
                        .toArray()
                : new double[0];
    }
}
