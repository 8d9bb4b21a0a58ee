package dev.cordillera.pricing;

import dev.cordillera.payoff.Payoff;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The grid, steps, paths and seed that a price used. Bumps, scenarios and strike ladders reuse them, so that the
 * method's error cancels in differences.
 */
public interface RepricingPlan {
    /** The mean of another problem's payoff on this plan; empty if the plan does not suit it. */
    Optional<Estimate> reprice(PricingProblem moved);

    /** The same for several problems, which may share work. None changes another's result. */
    default List<Optional<Estimate>> repriceAll(List<PricingProblem> moved) {
        return moved.stream().map(this::reprice).toList();
    }

    /** The base problem at other strikes, if the plan has a better way than one by one. */
    default Optional<List<LadderPoint>> ladder(PricingProblem base, List<Payoff> restruck) {
        return Optional.empty();
    }

    /**
     * One strike of a ladder.
     *
     * @param varianceSwapDelta variance swaps of the same notional that hedge the option
     * @param density of realised variance at the strike
     */
    record LadderPoint(
            Estimate estimate,
            @Nullable Double varianceSwapDelta,
            @Nullable Double density) {
        public static LadderPoint of(Estimate estimate) {
            return new LadderPoint(estimate, null, null);
        }
    }
}
