package dev.cordillera.contract.cliquet;

import dev.cordillera.payoff.Bounds;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a cliquet counts of one period's simple return R. */
public sealed interface PeriodReturn {
    Expression count(Expression simpleReturn);

    default double count(double simpleReturn) {
        return count(Expression.constant(simpleReturn)).value();
    }

    /** The least and the most that any return counts for. */
    default Bounds range() {
        return count(Observables.logReturn(0, 0, 1).exp().minus(1)).range();
    }

    /** The mean of what is counted, given the mean of R and of a put on the ratio 1 + R at each strike. */
    double mean(double meanReturn, DoubleUnaryOperator put);

    /** The returns, some perhaps infinite, at which what is counted can have a kink once it is held between two levels. */
    DoubleStream kinksWithin(double floor, double cap);

    /** R held between bounds. */
    record Clamp(Bounds bounds) implements PeriodReturn {
        @Override
        public DoubleStream kinksWithin(double floor, double cap) {
            return DoubleStream.of(bounds.floor(), bounds.cap(), floor, cap);
        }

        @Override
        public Expression count(Expression simpleReturn) {
            return simpleReturn.clamp(bounds);
        }

        @Override
        public double mean(double meanReturn, DoubleUnaryOperator put) {
            double capped =
                    Double.isFinite(bounds.cap()) ? bounds.cap() - put.applyAsDouble(1 + bounds.cap()) : meanReturn;
            return capped + (bounds.floor() > -1 ? put.applyAsDouble(1 + bounds.floor()) : 0);
        }
    }

    /** The excess of the size of R over a strike. */
    record Strangle(double strike) implements PeriodReturn {
        @Override
        public DoubleStream kinksWithin(double floor, double cap) {
            return DoubleStream.of(0, floor, cap).flatMap(level -> DoubleStream.of(-strike - level, strike + level));
        }

        @Override
        public Expression count(Expression simpleReturn) {
            return simpleReturn.abs().minus(strike).atLeast(0);
        }

        @Override
        public double mean(double meanReturn, DoubleUnaryOperator put) {
            double call = put.applyAsDouble(1 + strike) + meanReturn - strike;
            return call + (strike < 1 ? put.applyAsDouble(1 - strike) : 0);
        }
    }
}
