package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Plan;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.List;
import java.util.Optional;

/**
 * The frozen plan of a Laplace inversion. Other payoffs on the same variance reuse its means and puts, and a bumped
 * market reuses its contours and grid.
 */
record QuotedPlan(Dynamics dynamics, RealizedVariance realized, VarianceQuotes quotes, Requoter requoter)
        implements Plan {

    /** Builds the expectations of a bumped variance with the base price's choices; empty if the method cannot. */
    interface Requoter {
        Optional<? extends VarianceQuotes> quotes(RealizedVariance realized, Dynamics dynamics);
    }

    static Valuation value(
            Problem problem, VariancePayoff payoff, MethodSpec resolved, VarianceQuotes expectations, Requoter factory) {
        return Valuation.of(expectations.value(payoff), resolved)
                .planned(new QuotedPlan(problem.dynamics(), payoff.realized(), expectations, factory));
    }

    @Override
    public Optional<Estimate> reprice(Problem moved) {
        if (!(moved.payoff() instanceof VariancePayoff payoff)
                || payoff.realized().weighted()
                || payoff.realized().continuous() != realized.continuous()) {
            return Optional.empty();
        }
        return moved.dynamics().equals(dynamics) && payoff.realized().equals(realized)
                ? Optional.of(quotes.value(payoff))
                : requoter.quotes(payoff.realized(), moved.dynamics()).map(bumped -> bumped.value(payoff));
    }

    @Override
    public Optional<List<Rung>> ladder(Problem base, List<Payoff> restruck) {
        List<VariancePayoff> payoffs = restruck.stream()
                .flatMap(payoff -> onSameVariance(payoff).stream())
                .toList();
        return payoffs.size() == restruck.size() ? Optional.of(quotes.ladder(payoffs)) : Optional.empty();
    }

    private Optional<VariancePayoff> onSameVariance(Payoff payoff) {
        return payoff instanceof VariancePayoff other && other.realized().equals(realized)
                ? Optional.of(other)
                : Optional.empty();
    }
}
