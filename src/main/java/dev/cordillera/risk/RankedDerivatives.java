package dev.cordillera.risk;

import dev.cordillera.contract.payoff.RankedGradient;
import dev.cordillera.contract.payoff.RankedPayoff;
import dev.cordillera.market.Underlying;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.engine.Holding;
import dev.cordillera.pricing.engine.Price;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The pathwise deltas and vegas of an Atlas or an Everest, for all its assets in one pass over the paths. */
final class RankedDerivatives {
    /**
     * The bump, as a fraction of the scale. Log performances are all but linear in it, so a forward difference this
     * small is their slope.
     */
    private static final double RELATIVE_BUMP = 1e-6;

    private static final List<Axis.Kind> KINDS = List.of(Axis.Kind.SPOT, Axis.Kind.VOLATILITY);

    /** The rounding error of a change in the payoff, per unit. */
    private static final double ROUNDING = 1e-15;

    private RankedDerivatives() {}

    /** Whether a derivative is of a kind that the one pass can give. */
    static boolean covers(Derivative derivative) {
        return derivative.order() == 1 && KINDS.contains(derivative.first().kind());
    }

    /**
     * Takes those of the derivatives that it can.
     *
     * @param pathwise derivatives for which the pathwise estimator is valid
     */
    static Map<Derivative, Estimate> of(Price price, SimulatedPlan plan, List<Derivative> pathwise) {
        Holding base = price.holding();
        // The gradient does not apply the put-call parity by which the price avoids a heavy tail.
        if (!(base.problem().payoff() instanceof RankedPayoff payoff)
                || base.problem()
                        .tails()
                        .ofRatio(0, payoff.timeline().horizon())
                        .isPresent()) {
            return Map.of();
        }
        List<String> assets =
                base.problem().assets().stream().map(Underlying::name).toList();
        List<List<Derivative>> moves = KINDS.stream()
                .map(kind -> pathwise.stream()
                        .filter(each -> each.first().kind() == kind
                                && assets.contains(each.first().asset()))
                        .toList())
                .filter(move -> !move.isEmpty())
                .toList();
        if (moves.isEmpty()) {
            return Map.of();
        }
        List<Problem> moved = moves.stream().map(move -> bumped(base, move)).toList();
        List<Estimate> shares = plan.observe(
                new RankedGradient(
                        payoff,
                        moved.stream()
                                .map(problem -> (RankedPayoff) problem.payoff())
                                .toList()),
                Stream.concat(Stream.of(base.problem()), moved.stream()).toList());
        Map<Derivative, Estimate> derivatives = new HashMap<>();
        for (int i = 0; i < moves.size(); i++) {
            for (Derivative derivative : moves.get(i)) {
                Estimate share = shares.get(
                        i * assets.size() + assets.indexOf(derivative.first().asset()));
                derivatives.put(
                        derivative, slope(price, derivative, price.holding().inCurrency(share)));
            }
        }
        return derivatives;
    }

    private static Problem bumped(Holding base, List<Derivative> move) {
        Point point = Point.BASE;
        for (Derivative derivative : move) {
            point = point.and(derivative.first(), RELATIVE_BUMP * derivative.scale());
        }
        return point.moved(State.of(base)).holding(base).problem();
    }

    private static Estimate slope(Price price, Derivative derivative, Estimate change) {
        Estimate value = price.presentValue();
        double step = RELATIVE_BUMP * derivative.scale();
        double rounding = ROUNDING * price.holding().problem().unitValue();
        if (Math.abs(change.value()) <= rounding && value.samplingError() > value.smoothError()) {
            return Estimate.deterministic(0, 0, Math.abs(change.value()) / step);
        }
        Estimate slope = change.times(1 / step);
        return slope.withErrors(
                0, value.smoothError() / derivative.scale() + RELATIVE_BUMP * Math.abs(slope.value()) + rounding / step);
    }
}
