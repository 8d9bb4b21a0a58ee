package dev.cordillera.contract.payoff;

import dev.cordillera.contract.payoff.BasketPayoff.Growth;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.Tails.Heavy;
import dev.cordillera.paths.Tally;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the prices' heavy tails out of a mountain range, or says why that cannot be done. */
final class BasketTails {
    private BasketTails() {}

    static Optional<String> obstacle(BasketPayoff payoff, Tails tails) {
        Growth growth = payoff.growth();
        return heavy(payoff, growth.rank(), tails)
                .filter(tail -> !tail.meanKnown()
                        || heavy(payoff, growth.rankAfterParity(), tails).isPresent())
                .map(tail -> tail.reason() + "; a shorter trade can be priced, and so can a Himalaya with a cap, or a"
                        + " coupon with no participation");
    }

    /**
     * Under a heavy tail, nothing is fitted to the controls. If the payoff shares that tail, the first control is taken
     * off in the amount that removes it.
     */
    static Scoring guarded(BasketPayoff payoff, Scoring inner, Tails tails) {
        if (heavy(payoff, 1, tails).isEmpty()) {
            return inner;
        }
        Growth growth = payoff.growth();
        double amount = heavy(payoff, growth.rank(), tails).isPresent() ? growth.parityAmount() : 0;
        // The worst of several prices has no strike, but it too can end near zero on every path drawn.
        Scoring.Kink kink = inner.kink().equals(Scoring.Kink.NONE) ? Scoring.Kink.OPTION : inner.kink();
        return new Scoring(List.of(), inner.figures(), kink.reaching(1), () -> {
            Tally tally = inner.tallies().get();
            double[][] controls = Rows.create(inner.controls().size());
            return tally.settledBy(outcome -> {
                tally.settle(new Outcome(outcome.payoff(), outcome.moneyness(), controls, outcome.figures()));
                if (amount != 0) {
                    Rows.addScaled(outcome.payoff(), -amount, controls[0]);
                }
            });
        });
    }

    private static Optional<Heavy> heavy(BasketPayoff payoff, int rank, Tails tails) {
        Performances performances = payoff.performances();
        boolean later = IntStream.range(0, performances.assets())
                .allMatch(j -> performances.struckLater()[j]);
        return rank > performances.assets()
                ? Optional.empty()
                : tails.ofRanked(
                        rank,
                        later ? performances.start() : 0,
                        payoff.timeline().horizon());
    }
}
