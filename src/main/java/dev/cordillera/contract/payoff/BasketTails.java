package dev.cordillera.contract.payoff;

import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.Tails.Heavy;
import dev.cordillera.paths.Tally;
import java.util.List;
import java.util.Optional;

/** Keeps a price's heavy tail out of a mountain range, or says why that cannot be done. Only a basket of one has such models. */
final class BasketTails {
    private BasketTails() {}

    static Optional<String> obstacle(BasketPayoff payoff, Tails tails) {
        double upside = payoff.upside();
        return heavy(payoff, tails)
                .filter(tail -> upside != 0 && !(tail.meanKnown() && Double.isFinite(upside)))
                .map(tail -> tail.reason() + "; a payoff with a cap can be priced");
    }

    /**
     * Under a heavy tail, nothing is fitted to the controls. The first, which is the performance less its mean, is taken
     * off in the amount that leaves the payoff bounded.
     */
    static Scoring guarded(BasketPayoff payoff, Scoring inner, Tails tails) {
        if (heavy(payoff, tails).isEmpty()) {
            return inner;
        }
        return new Scoring(List.of(), inner.figures(), inner.kink(), () -> {
            Tally tally = inner.tallies().get();
            double[][] controls = Rows.create(inner.controls().size());
            return tally.settledBy(outcome -> {
                tally.settle(new Outcome(outcome.payoff(), outcome.moneyness(), controls, outcome.figures()));
                if (payoff.upside() != 0) {
                    Rows.addScaled(outcome.payoff(), -payoff.upside(), controls[0]);
                }
            });
        });
    }

    private static Optional<Heavy> heavy(BasketPayoff payoff, Tails tails) {
        Performances performances = payoff.performances();
        return tails.ofRatio(
                performances.struckLater()[0] ? performances.start() : 0,
                payoff.timeline().horizon());
    }
}
