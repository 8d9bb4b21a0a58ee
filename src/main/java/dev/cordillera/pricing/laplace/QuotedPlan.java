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

/** Keeps a price's quotes for other payoffs on the same variance. After a move in the market the method runs afresh. */
record QuotedPlan(Dynamics dynamics, RealizedVariance realized, VarianceQuotes quotes) implements Plan {
    static Valuation value(Problem problem, VariancePayoff payoff, VarianceQuotes quotes, MethodSpec resolved) {
        return Valuation.of(quotes.value(payoff), resolved)
                .planned(new QuotedPlan(problem.dynamics(), payoff.realized(), quotes));
    }

    @Override
    public Optional<Estimate> reprice(Problem moved) {
        return moved.dynamics().equals(dynamics)
                ? onSameVariance(moved.payoff()).map(quotes::value)
                : Optional.empty();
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
