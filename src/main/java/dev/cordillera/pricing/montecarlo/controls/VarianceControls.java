package dev.cordillera.pricing.montecarlo.controls;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.ReturnWeight;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.contract.variance.VariancePayoff.PayoffForm;
import dev.cordillera.contract.variance.VariancePayoff.VarianceMeasure;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff.PayoffKink;
import dev.cordillera.paths.RemainingVarianceMoments;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.TailDiagnostics.HeavyTail;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.Observables;
import java.util.List;
import java.util.Optional;

/**
 * The controls are the plain sum of the squared returns, and a hedge in it; on a surface, the hedged log contract takes its place. A sum
 * with a heavy tail is no control, and no mean is reported that depends on that tail; an unbounded payoff is then a put and a swap, whose
 * mean the model gives.
 */
record VarianceControls(VariancePayoff payoff) implements PayoffControls {
    private static final String CURE = "; a put or a capped swap can be priced";

    /**
     * What the stopped control leaves unexplained of a knock-out is the strike less the mean variance, over the periods
     * lost. It is taken as at least this fraction of the larger of the two, for what weights and caps add.
     */
    private static final double LEAST_LOSS = 0.1;

    /** The same where the variance moves, and is several times its mean on the paths that reach a far barrier. */
    private static final double LOSS_AFTER_A_CRASH = 2;

    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        if (payoff.bounded()) {
            return Optional.empty();
        }
        if (payoff.realized().simulatedTerm() != null) {
            return new NoControls(payoff).obstacle(tails);
        }
        ReturnWeight weight = payoff.realized().weight();
        boolean gamma = weight instanceof ReturnWeight.Gamma;
        boolean blindAtZero = gamma || (weight instanceof ReturnWeight.InRange range && range.lower() > 0);
        Optional<String> ruin = blindAtZero ? Optional.empty() : tails.ruin(end());
        return ruin.or(() -> tails.ofVariance(end(), power())
                        .filter(tail -> !(tail.meanKnown() && plain()))
                        .or(() -> gamma ? tails.ofRatio(0, end()) : Optional.empty())
                        .map(HeavyTail::reason))
                .map(reason -> reason + CURE);
    }

    @Override
    public boolean restsOnRarePaths(TailDiagnostics tails) {
        return !payoff.bounded() && tails.ofVariance(end(), power()).isPresent();
    }

    @Override
    public void addTo(ControlledGraph graph, ModelExpectations expectations) {
        TailDiagnostics tails = expectations.tails();
        boolean kinked = payoff.parts().puts() != 0
                || (payoff.capped() && payoff.realized().conditional());
        graph.kink(kinked ? PayoffKink.OPTION : PayoffKink.NONE, payoff.moneyness());
        if (tails.ofVariance(end(), 1).isEmpty() && tails.ruin(end()).isEmpty()) {
            addControls(graph, expectations);
            return;
        }
        graph.reportNothing();
        if (plain() && !payoff.bounded()) {
            double swap = expectations.required(payoff.underlying()) - payoff.strike();
            Expression put = payoff.form() == PayoffForm.SWAP
                    ? Expression.ZERO
                    : payoff.moneyness().times(-1).atLeast(0);
            graph.replace(0, put.plus(swap));
        }
    }

    private void addControls(ControlledGraph graph, ModelExpectations expectations) {
        RealizedVariance realized = payoff.realized();
        RealizedVariance squares =
                RealizedVariance.sumOfSquares(realized.continuous(), realized.periods(), realized.asset());
        Optional<RemainingVarianceMoments> moments =
                realized.continuous() ? Optional.empty() : expectations.squares(realized.periods());
        double logContract =
                SurfaceControls.logContractMean(expectations, realized.periods().start(), end());
        double expected = !Double.isNaN(logContract)
                ? logContract
                : moments.map(RemainingVarianceMoments::expected)
                        .orElseGet(() -> expectations.of(squares.itself()).orElse(Double.NaN));
        if (!Double.isNaN(logContract)) {
            // No formula gives the fair levels, and plain means would not agree with the price, so they are priced on
            // its plan.
            graph.reportNothing();
        }
        // It comes first, so that it is the one kept when no path is knocked out and it equals the next.
        moments.filter(known -> !realized.running().isEmpty())
                .ifPresent(known -> graph.control(
                        "stopped", ControlVariateKind.following(payoff.bounded()), 0, stoppedMartingale(known)));
        if (!Double.isNaN(expected)) {
            // Without weights, the payoff's own sum is that one.
            Expression open = !realized.plain()
                    ? squares.value().times(realized.factor())
                    : realized.value().minus(realized.accrued());
            if (!Double.isNaN(logContract) && !realized.continuous()) {
                open = SurfaceControls.hedgedLogContract(realized.periods().years())
                        .times(realized.factor());
            }
            graph.control(
                    "squares",
                    ControlVariateKind.following(payoff.bounded()),
                    0,
                    open.minus(realized.factor() * expected));
            if (realized.simulatedTerm() != null && !realized.share().isConstant()) {
                boolean independent = moments.isPresent()
                        && expectations
                                .problem()
                                .dynamics()
                                .find(IndependentIncrements.class)
                                .isPresent();
                locateKnockOut(graph, realized.factor() * expected, independent ? LEAST_LOSS : LOSS_AFTER_A_CRASH);
            }
        }
        moments.filter(known -> expectations.hedged())
                .flatMap(known -> VarianceHedgeControlVariate.VarianceHedgeTerms.of(payoff, known))
                .ifPresent(terms ->
                        graph.controls(terms.controls(), first -> new VarianceHedgeControlVariate(terms, first)));
    }

    /** The squares so far and the mean of the rest are a martingale. Stopped at the knock-out, it is still one. */
    private Expression stoppedMartingale(RemainingVarianceMoments moments) {
        RealizedVariance realized = payoff.realized();
        List<Expression> running = realized.running();
        Expression total = Expression.constant(-moments.expected());
        for (int i = 0; i < running.size(); i++) {
            total = total.plus(
                    running.get(i).times(realized.periods().logReturn(i).squared()));
            if (i + 1 < running.size()) {
                Expression variance =
                        Observables.varianceState(0, realized.periods().years()[i + 1]);
                Expression rest = variance.affine(moments.quadratic()[i + 1], moments.linear()[i + 1])
                        .times(variance)
                        .plus(moments.constant()[i + 1]);
                total = total.plus(running.get(i).minus(running.get(i + 1)).times(rest));
            }
        }
        return total.times(realized.factor());
    }

    /**
     * The squares explain every path that is neither knocked out nor capped, so those that are must be counted. A period
     * that is lost takes its share of the strike and of the variance with it.
     */
    private void locateKnockOut(ControlledGraph graph, double expectedOpen, double loss) {
        RealizedVariance realized = payoff.realized();
        double openShare = realized.sharePerPeriod() * realized.periods().count();
        double mean = expectedOpen / openShare;
        double perShare = Math.max(Math.abs(payoff.strike() - mean), loss * Math.max(payoff.strike(), mean));
        Expression lost = realized.share()
                .affine(-perShare, perShare * (realized.shareFixed() + openShare - realized.sharePerPeriod() / 2));
        graph.kink(
                PayoffKink.OPTION.reaching(perShare * openShare / 2),
                payoff.capped() ? lost.max(payoff.moneyness()) : lost);
    }

    private double end() {
        return payoff.realized().periods().end();
    }

    private boolean plain() {
        return payoff.measure() == VarianceMeasure.VARIANCE && payoff.realized().plain();
    }

    private double power() {
        return payoff.measure() == VarianceMeasure.VARIANCE ? 1 : 0.5;
    }
}
