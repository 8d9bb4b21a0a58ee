package dev.cordillera.pricing.laplace;

import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.RepricingPlan;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.List;
import java.util.Optional;

/**
 * The frozen plan of a Laplace inversion. Other payoffs on the same variance reuse its means and puts, and a bumped
 * market reuses its contours and grid.
 */
record LaplaceInversionPlan(
        Dynamics dynamics,
        RealizedVariance realized,
        VarianceExpectations expectations,
        BumpedExpectationsFactory factory)
        implements RepricingPlan {

    /** Builds the expectations of a bumped variance with the base price's choices; empty if the method cannot. */
    interface BumpedExpectationsFactory {
        Optional<? extends VarianceExpectations> create(RealizedVariance realized, Dynamics dynamics);
    }

    static Valuation value(
            PricingProblem problem,
            VariancePayoff payoff,
            MethodSpec resolved,
            VarianceExpectations expectations,
            BumpedExpectationsFactory factory) {
        return Valuation.of(expectations.value(payoff), resolved)
                .withPlan(new LaplaceInversionPlan(problem.dynamics(), payoff.realized(), expectations, factory));
    }

    @Override
    public Optional<Estimate> reprice(PricingProblem moved) {
        if (!(moved.payoff() instanceof VariancePayoff payoff)
                || payoff.realized().weighted()
                || payoff.realized().continuous() != realized.continuous()) {
            return Optional.empty();
        }
        return moved.dynamics().equals(dynamics) && payoff.realized().equals(realized)
                ? Optional.of(expectations.value(payoff))
                : factory.create(payoff.realized(), moved.dynamics()).map(bumped -> bumped.value(payoff));
    }

    @Override
    public Optional<List<LadderPoint>> ladder(PricingProblem base, List<Payoff> restruck) {
        List<VariancePayoff> payoffs = restruck.stream()
                .flatMap(payoff -> onSameVariance(payoff).stream())
                .toList();
        return payoffs.size() == restruck.size() ? Optional.of(expectations.ladder(payoffs)) : Optional.empty();
    }

    private Optional<VariancePayoff> onSameVariance(Payoff payoff) {
        return payoff instanceof VariancePayoff other && other.realized().equals(realized)
                ? Optional.of(other)
                : Optional.empty();
    }
}
