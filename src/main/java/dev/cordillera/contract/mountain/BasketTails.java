package dev.cordillera.contract.mountain;

import dev.cordillera.contract.mountain.BasketPayoff.Growth;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TailDiagnostics.HeavyTail;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the prices' heavy tails out of a mountain range, or says why that cannot be done. */
final class BasketTails {
    private BasketTails() {}

    static Optional<String> obstacle(BasketPayoff payoff, TailDiagnostics tails) {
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
    static PreparedPayoff guarded(BasketPayoff payoff, PreparedPayoff inner, TailDiagnostics tails) {
        if (heavy(payoff, 1, tails).isEmpty()) {
            return inner;
        }
        Growth growth = payoff.growth();
        double amount = heavy(payoff, growth.rank(), tails).isPresent() ? growth.parityAmount() : 0;
        // The worst of several prices has no strike, but it too can end near zero on every path drawn.
        PreparedPayoff.PayoffKink kink =
                inner.kink().equals(PreparedPayoff.PayoffKink.NONE) ? PreparedPayoff.PayoffKink.OPTION : inner.kink();
        return new PreparedPayoff(List.of(), inner.reportedMeans(), kink.reaching(1), () -> {
            PayoffAccumulator accumulator = inner.accumulators().get();
            double[][] controls = PathRows.create(inner.controls().size());
            return accumulator.settledBy(outcome -> {
                accumulator.settle(
                        new BlockOutcome(outcome.payoff(), outcome.moneyness(), controls, outcome.reported()));
                if (amount != 0) {
                    PathRows.addScaled(outcome.payoff(), -amount, controls[0]);
                }
            });
        });
    }

    private static Optional<HeavyTail> heavy(BasketPayoff payoff, int rank, TailDiagnostics tails) {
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
