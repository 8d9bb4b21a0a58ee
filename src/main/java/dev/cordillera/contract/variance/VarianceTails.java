package dev.cordillera.contract.variance;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TailDiagnostics.HeavyTail;
import java.util.List;
import java.util.Optional;

/** Keeps the heavy tail of realised variance out of a simulation, or says why that cannot be done. */
final class VarianceTails {

    private static final String CURE = "; a put or a capped swap can be priced";

    private VarianceTails() {}

    static Optional<String> obstacle(VariancePayoff payoff, TailDiagnostics tails) {
        if (payoff.bounded()) {
            return Optional.empty();
        }
        ReturnWeight weight = payoff.realized().weight();
        double end = payoff.realized().periods().end();
        boolean gamma = weight instanceof ReturnWeight.Gamma;
        boolean blindAtZero = gamma || (weight instanceof ReturnWeight.InRange range && range.lower() > 0);
        Optional<String> ruin = blindAtZero ? Optional.empty() : tails.ruin(end);
        return ruin.or(() -> tails.ofVariance(end, power(payoff))
                        .filter(tail -> !(tail.meanKnown() && plain(payoff)))
                        .or(() -> gamma ? tails.ofRatio(0, end) : Optional.empty())
                        .map(HeavyTail::reason))
                .map(reason -> reason + CURE);
    }

    static boolean restsOnRarePaths(VariancePayoff payoff, TailDiagnostics tails) {
        return !payoff.bounded()
                && tails.ofVariance(payoff.realized().periods().end(), power(payoff))
                        .isPresent();
    }

    /** A sum with a heavy tail is no control, and no figure is read off the paths that depends on that tail. */
    static PreparedPayoff scoring(VariancePayoff payoff, double[] observedYears, Expectations expectations) {
        TailDiagnostics tails = expectations.tails();
        double end = payoff.realized().periods().end();
        if (tails.ofVariance(end, 1).isEmpty() && tails.ruin(end).isEmpty()) {
            return VarianceAccumulator.scoring(payoff, observedYears, expectations);
        }
        boolean parity = plain(payoff) && !payoff.bounded();
        VariancePayoff bounded = parity
                ? new VariancePayoff(
                        payoff.realized(), payoff.measure(), PayoffForm.PUT, payoff.strike(), payoff.capMultiple())
                : payoff;
        double share = parity && payoff.form() == PayoffForm.SWAP ? 0 : 1;
        double swap = parity ? expectations.required(payoff.underlying()) - payoff.strike() : 0;
        PreparedPayoff inner = VarianceAccumulator.scoring(bounded, observedYears, Expectations.NONE);
        return new PreparedPayoff(
                List.of(), List.of(), share == 0 ? PreparedPayoff.PayoffKink.NONE : inner.kink(), () -> {
                    PayoffAccumulator accumulator = inner.accumulators().get();
                    double[][] unread = PathRows.create(inner.reportedMeans().size());
                    return accumulator.settledBy(outcome -> {
                        accumulator.settle(
                                new BlockOutcome(outcome.payoff(), outcome.moneyness(), outcome.controls(), unread));
                        PathRows.affine(outcome.payoff(), share, outcome.payoff(), swap);
                    });
                });
    }

    private static boolean plain(VariancePayoff payoff) {
        return payoff.measure() == VarianceMeasure.VARIANCE
                && !payoff.realized().weighted();
    }

    private static double power(VariancePayoff payoff) {
        return payoff.measure() == VarianceMeasure.VARIANCE ? 1 : 0.5;
    }
}
