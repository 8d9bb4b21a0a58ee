package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.mountain.BarrierPayoff;
import dev.cordillera.contract.mountain.BasketPayoff;
import dev.cordillera.contract.mountain.HimalayaFormula;
import dev.cordillera.contract.mountain.HimalayaPayoff;
import dev.cordillera.contract.mountain.Performances;
import dev.cordillera.contract.mountain.RankedCall;
import dev.cordillera.contract.mountain.RankedPayoff;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff.PayoffKink;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TailDiagnostics.HeavyTail;
import dev.cordillera.payoff.Expression;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first control of a mountain range is the basket's performance less its mean. Under a heavy tail nothing is fitted to
 * the controls; if the payoff shares that tail, the first is taken off in the amount that removes it.
 */
record BasketControls(BasketPayoff payoff) implements PayoffControls {
    /** A rank that no performance has. */
    private static final int BOUNDED = Integer.MAX_VALUE;

    /**
     * How a payoff grows with very high performances.
     *
     * @param rank it is bounded by a multiple of the performance of this rank, 1 being the best
     * @param parityAmount the amount of the first control that offsets that growth, or 0 if none does
     * @param rankAfterParity the rank that bounds what is then left
     */
    private record RankGrowth(int rank, double parityAmount, int rankAfterParity) {
        static RankGrowth withoutParity(int rank) {
            return new RankGrowth(rank, 0, rank);
        }
    }

    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        RankGrowth growth = growth();
        return heavy(growth.rank, tails)
                .filter(tail -> !tail.meanKnown()
                        || heavy(growth.rankAfterParity, tails).isPresent())
                .map(tail -> tail.reason() + "; a shorter trade can be priced, and so can a Himalaya with a cap, or a"
                        + " coupon with no participation");
    }

    @Override
    public void addTo(ControlledGraph graph, ModelExpectations expectations) {
        boolean light = heavy(1, expectations.tails()).isEmpty();
        Expression basket;
        PayoffKink kink;
        Expression moneyness;
        if (payoff instanceof HimalayaPayoff himalaya) {
            HimalayaFormula formula = himalaya.formula();
            HimalayaHedgeControlVariate hedge = HimalayaHedgeControlVariate.of(himalaya);
            basket = hedge.outright();
            kink = GlobalBounds.kink(formula.global(), formula.participation());
            moneyness = GlobalBounds.depth(formula.global(), formula.aggregate(himalaya.lockedSum()));
            if (light) {
                graph.control(
                        "basket",
                        capped(formula) ? ControlVariateKind.HEDGE : ControlVariateKind.SHARED_TAIL,
                        0,
                        basket);
                graph.control("delta", ControlVariateKind.HEDGE, 0, hedge.delta());
            }
        } else if (payoff instanceof RankedPayoff ranked) {
            basket = ranked.finals().meanLessExpected(payoff.performances());
            kink = ranked.call().strike() > 0 ? new PayoffKink(ranked.call().participation(), 0) : PayoffKink.NONE;
            moneyness = ranked.mean().minus(ranked.call().strike());
            if (light) {
                graph.control("basket", ControlVariateKind.SHARED_TAIL, 0, basket);
            }
        } else {
            BarrierPayoff barrier = (BarrierPayoff) payoff;
            RankedCall call = barrier.otherwise();
            double intrinsic = call.participation()
                    * Math.max(barrier.finals().forwardMean(payoff.performances()) - call.strike(), 0);
            basket = barrier.finals().meanLessExpected(payoff.performances());
            kink = new PayoffKink(0, Math.max(Math.abs(barrier.coupon()), intrinsic));
            moneyness = barrier.room();
            if (light) {
                graph.control("basket", ControlVariateKind.OWN_TAIL, 0, basket);
            }
        }
        // The worst of several prices has no strike, but it too can end near zero on every path drawn.
        graph.kink(light ? kink : (kink.equals(PayoffKink.NONE) ? PayoffKink.OPTION : kink).reaching(1), moneyness);
        if (heavy(growth().rank, expectations.tails()).isPresent()) {
            graph.replace(0, payoff.amount().minus(basket.times(growth().parityAmount)));
        }
    }

    private RankGrowth growth() {
        int assets = payoff.performances().assets();
        if (payoff instanceof HimalayaPayoff himalaya) {
            // If every asset is removed in the end, the returns locked are the gains from holding each until then.
            if (capped(himalaya.formula())) {
                return RankGrowth.withoutParity(BOUNDED);
            }
            return himalaya.removals().size() == assets
                    ? new RankGrowth(1, himalaya.formula().participation(), BOUNDED)
                    : RankGrowth.withoutParity(1);
        }
        if (payoff instanceof RankedPayoff ranked) {
            // The sum of the best performances is that of all, less that of the worst.
            RankedCall call = ranked.call();
            int kept = assets - call.dropWorst();
            return call.dropBest() > 0
                    ? RankGrowth.withoutParity(call.dropBest() + 1)
                    : new RankGrowth(1, call.participation() * assets / kept, kept + 1);
        }
        return RankGrowth.withoutParity(((BarrierPayoff) payoff).otherwise().participation() == 0 ? BOUNDED : 1);
    }

    private static boolean capped(HimalayaFormula formula) {
        return Double.isFinite(Math.min(formula.local().cap(), formula.global().cap()));
    }

    private Optional<HeavyTail> heavy(int rank, TailDiagnostics tails) {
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
