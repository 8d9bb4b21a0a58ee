package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.payoff.Bounds;
import dev.cordillera.paths.PathRows;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a cliquet counts of one period's simple return R. */
public sealed interface PeriodReturn {
    double count(double simpleReturn);

    /** The least and the most that any return counts for. */
    Bounds range();

    /** Replaces each price ratio 1 + R of a row by what is counted. */
    void count(double[] ratios);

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
        public double count(double simpleReturn) {
            return bounds.clamp(simpleReturn);
        }

        @Override
        public Bounds range() {
            return new Bounds(bounds.clamp(-1), bounds.cap());
        }

        @Override
        public void count(double[] ratios) {
            double floor = bounds.floor();
            double cap = bounds.cap();
            for (int p = 0; p < PathRows.SIZE; p++) {
                ratios[p] = Math.min(Math.max(ratios[p] - 1, floor), cap);
            }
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
        public double count(double simpleReturn) {
            return Math.max(Math.abs(simpleReturn) - strike, 0);
        }

        @Override
        public Bounds range() {
            return Bounds.of(0.0, null);
        }

        @Override
        public void count(double[] ratios) {
            for (int p = 0; p < PathRows.SIZE; p++) {
                ratios[p] = Math.max(Math.abs(ratios[p] - 1) - strike, 0);
            }
        }

        @Override
        public double mean(double meanReturn, DoubleUnaryOperator put) {
            double call = put.applyAsDouble(1 + strike) + meanReturn - strike;
            return call + (strike < 1 ? put.applyAsDouble(1 - strike) : 0);
        }
    }
}
