package dev.cordillera.risk;

import dev.cordillera.contract.mountain.RankedPayoff;
import dev.cordillera.market.Underlying;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.factor.BumpPoint;
import dev.cordillera.risk.factor.MarketAndModel;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The pathwise deltas and vegas of an Atlas or an Everest, for all its assets in one pass over the paths. */
final class RankedPathwiseGreeks {
    /**
     * The bump, as a fraction of the scale. Log performances are all but linear in it, so a forward difference this
     * small is their slope.
     */
    private static final double RELATIVE_BUMP = 1e-6;

    private static final List<RiskFactor.RiskFactorKind> KINDS =
            List.of(RiskFactor.RiskFactorKind.SPOT, RiskFactor.RiskFactorKind.VOLATILITY);

    /** The rounding error of a change in the payoff, per unit. */
    private static final double ROUNDING = 1e-15;

    private RankedPathwiseGreeks() {}

    /** Whether a derivative is of a kind that the one pass can give. */
    static boolean covers(PartialDerivative derivative) {
        return derivative.order() == 1 && KINDS.contains(derivative.first().kind());
    }

    /**
     * Takes those of the derivatives that it can.
     *
     * @param pathwise derivatives for which the pathwise estimator is valid
     */
    static Map<PartialDerivative, Estimate> of(
            PricedTrade price, MonteCarloPlan plan, List<PartialDerivative> pathwise) {
        ResolvedTrade base = price.trade();
        // The gradient does not apply the put-call parity by which the price avoids a heavy tail.
        if (!(base.problem().payoff() instanceof RankedPayoff payoff)
                || payoff.finals().count() > 1
                || payoff.approximatesDividends()
                || base.problem()
                        .tails()
                        .ofRatio(0, payoff.timeline().horizon())
                        .isPresent()) {
            return Map.of();
        }
        List<String> assets =
                base.problem().assets().stream().map(Underlying::name).toList();
        List<List<PartialDerivative>> moves = KINDS.stream()
                .map(kind -> pathwise.stream()
                        .filter(each -> each.first().kind() == kind
                                && assets.contains(each.first().asset()))
                        .toList())
                .filter(move -> !move.isEmpty())
                .toList();
        if (moves.isEmpty()) {
            return Map.of();
        }
        List<PricingProblem> moved =
                moves.stream().map(move -> bumped(base, move)).toList();
        List<Estimate> shares = plan.observe(
                new RankedGradient(
                        payoff,
                        moved.stream()
                                .map(problem -> (RankedPayoff) problem.payoff())
                                .toList()),
                Stream.concat(Stream.of(base.problem()), moved.stream()).toList());
        Map<PartialDerivative, Estimate> derivatives = new HashMap<>();
        for (int i = 0; i < moves.size(); i++) {
            for (PartialDerivative derivative : moves.get(i)) {
                Estimate share = shares.get(
                        i * assets.size() + assets.indexOf(derivative.first().asset()));
                derivatives.put(
                        derivative, slope(price, derivative, price.trade().inCurrency(share)));
            }
        }
        return derivatives;
    }

    private static PricingProblem bumped(ResolvedTrade base, List<PartialDerivative> move) {
        BumpPoint point = BumpPoint.BASE;
        for (PartialDerivative derivative : move) {
            point = point.and(derivative.first(), RELATIVE_BUMP * derivative.scale());
        }
        return point.moved(MarketAndModel.of(base)).resolve(base).problem();
    }

    private static Estimate slope(PricedTrade price, PartialDerivative derivative, Estimate change) {
        Estimate value = price.presentValue();
        double step = RELATIVE_BUMP * derivative.scale();
        double rounding = ROUNDING * price.trade().problem().unitValue();
        if (Math.abs(change.value()) <= rounding && value.samplingError() > value.smoothError()) {
            return Estimate.deterministic(0, 0, Math.abs(change.value()) / step);
        }
        Estimate slope = change.times(1 / step);
        return slope.withErrors(
                0,
                value.smoothError() / derivative.scale() + RELATIVE_BUMP * Math.abs(slope.value()) + rounding / step);
    }
}
