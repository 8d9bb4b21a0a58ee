package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.cliquet.CliquetFormula.ReturnAggregation;
import dev.cordillera.contract.payoff.OpenPeriods;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TailDiagnostics.HeavyTail;
import java.util.Arrays;
import java.util.Optional;

/**
 * Keeps a price's heavy tail out of a cliquet, or says why that cannot be done. An uncapped leg differs from its return
 * by a bounded amount. So the payoff less the joined returns is bounded, and their mean is known: that is its parity.
 */
final class CliquetTails {
    private CliquetTails() {}

    static Optional<String> obstacle(CliquetPayoff payoff, TailDiagnostics tails) {
        return sharedTail(payoff, tails)
                .filter(tail -> !(tail.meanKnown() && hasParity(payoff)))
                .map(tail -> tail.reason() + "; a local or global cap can be priced");
    }

    /** The heavy tail that the payoff itself has. The least of several returns is as good as bounded. */
    static Optional<HeavyTail> sharedTail(CliquetPayoff payoff, TailDiagnostics tails) {
        CliquetFormula rule = payoff.formula();
        boolean least = rule.aggregation() == ReturnAggregation.MINIMUM
                && (payoff.periods().count() > 1 || Double.isFinite(payoff.past()));
        return least || Double.isFinite(rule.global().cap())
                ? Optional.empty()
                : ofLegs(payoff, rule.periodReturn(), tails);
    }

    /** The heavy tail of the payoff's join of some legs. */
    static Optional<HeavyTail> ofLegs(CliquetPayoff payoff, PeriodReturn leg, TailDiagnostics tails) {
        if (Double.isFinite(leg.count(Double.POSITIVE_INFINITY))) {
            return Optional.empty();
        }
        OpenPeriods periods = payoff.periods();
        Optional<HeavyTail> tail = payoff.formula().aggregation() == ReturnAggregation.COMPOUND
                ? tails.ofRatio(periods.start(), periods.end())
                : Optional.empty();
        for (int i = periods.count() - 1; i >= 0 && tail.isEmpty(); i--) {
            tail = tails.ofRatio(periods.years()[i], periods.years()[i + 1]);
        }
        return tail;
    }

    /** Under compounding, what a local floor adds in one period multiplies the tails of the others. */
    private static boolean hasParity(CliquetPayoff payoff) {
        return payoff.formula().aggregation() != ReturnAggregation.COMPOUND
                || payoff.periods().count() == 1
                || payoff.formula().periodReturn().count(-1) == -1;
    }

    /** Takes the joined returns, less their mean, off the payoff and the controls of another tally. */
    static final class ParityAccumulator implements PayoffAccumulator {
        private final CliquetPayoff payoff;
        private final PayoffAccumulator inner;
        private final boolean compounds;
        /** The sum of the price ratios less their means; or, when they compound, of their logarithms. */
        private final double[] total = PathRows.create();

        private final double[] ratio = PathRows.create();

        ParityAccumulator(CliquetPayoff payoff, PayoffAccumulator inner) {
            this.payoff = payoff;
            this.inner = inner;
            this.compounds = payoff.formula().aggregation() == ReturnAggregation.COMPOUND;
        }

        @Override
        public void reset() {
            inner.reset();
            Arrays.fill(total, 0);
        }

        @Override
        public void observe(int observation, AssetPaths[] assets) {
            inner.observe(observation, assets);
            int period = payoff.periods().endedBy(observation);
            if (period >= 0 && compounds) {
                PathRows.add(total, assets[0].logReturn(), 0);
            } else if (period >= 0) {
                surprise(assets[0].logReturn(), StrictMath.exp(payoff.periods().drifts()[period]), ratio);
                PathRows.add(total, ratio, 0);
            }
        }

        @Override
        public void settle(BlockOutcome outcome) {
            inner.settle(outcome);
            if (compounds) {
                double growth =
                        StrictMath.exp(Arrays.stream(payoff.periods().drifts()).sum());
                surprise(total, (1 + payoff.past()) * growth, total);
            }
            PathRows.addScaled(outcome.payoff(), -1, total);
            for (double[] control : outcome.controls()) {
                PathRows.addScaled(control, -1, total);
            }
        }

        /** Writes {@code mean (exp(logReturn) - 1)}. */
        private static void surprise(double[] logReturn, double mean, double[] out) {
            Simd.KERNELS.exp(logReturn, out, PathRows.SIZE);
            PathRows.affine(out, mean, out, -mean);
        }
    }
}
