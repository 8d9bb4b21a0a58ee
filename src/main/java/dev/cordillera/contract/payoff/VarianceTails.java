package dev.cordillera.contract.payoff;

import dev.cordillera.contract.payoff.VariancePayoff.Form;
import dev.cordillera.contract.payoff.VariancePayoff.Measure;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.Tails.Heavy;
import dev.cordillera.paths.Tally;
import java.util.List;
import java.util.Optional;

/** Keeps the heavy tail of realised variance out of a simulation, or says why that cannot be done. */
final class VarianceTails {

    private static final String CURE = "; a put or a capped swap can be priced";

    private VarianceTails() {}

    static Optional<String> obstacle(VariancePayoff payoff, Tails tails) {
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
                        .map(Heavy::reason))
                .map(reason -> reason + CURE);
    }

    static boolean restsOnRarePaths(VariancePayoff payoff, Tails tails) {
        return !payoff.bounded()
                && tails.ofVariance(payoff.realized().periods().end(), power(payoff))
                        .isPresent();
    }

    /** A sum with a heavy tail is no control, and no figure is read off the paths that depends on that tail. */
    static Scoring scoring(VariancePayoff payoff, double[] observedYears, Expectations expectations) {
        Tails tails = expectations.tails();
        double end = payoff.realized().periods().end();
        if (tails.ofVariance(end, 1).isEmpty() && tails.ruin(end).isEmpty()) {
            return VarianceTally.scoring(payoff, observedYears, expectations);
        }
        boolean parity = plain(payoff) && !payoff.bounded();
        VariancePayoff bounded = parity
                ? new VariancePayoff(
                        payoff.realized(), payoff.measure(), Form.PUT, payoff.strike(), payoff.capMultiple())
                : payoff;
        double share = parity && payoff.form() == Form.SWAP ? 0 : 1;
        double swap = parity ? expectations.required(payoff.underlying()) - payoff.strike() : 0;
        Scoring inner = VarianceTally.scoring(bounded, observedYears, Expectations.NONE);
        return new Scoring(List.of(), List.of(), share == 0 ? Scoring.Kink.NONE : inner.kink(), () -> {
            Tally tally = inner.tallies().get();
            double[][] unread = Rows.create(inner.figures().size());
            return tally.settledBy(outcome -> {
                tally.settle(new Outcome(outcome.payoff(), outcome.moneyness(), outcome.controls(), unread));
                Rows.affine(outcome.payoff(), share, outcome.payoff(), swap);
            });
        });
    }

    private static boolean plain(VariancePayoff payoff) {
        return payoff.measure() == Measure.VARIANCE && !payoff.realized().weighted();
    }

    private static double power(VariancePayoff payoff) {
        return payoff.measure() == Measure.VARIANCE ? 1 : 0.5;
    }
}
