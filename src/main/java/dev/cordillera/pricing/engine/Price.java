package dev.cordillera.pricing.engine;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A price, and the frozen plan on which its analytics, ladder, Greeks and scenarios are worked out when asked for. */
public record Price(Holding holding, Valuation valuation) {
    /** The value of the position, in currency. */
    public Estimate presentValue() {
        return holding.inCurrency(valuation.estimate());
    }

    public MethodSpec method() {
        return valuation.method();
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(valuation.warnings());
        Double tolerance = method().tolerance();
        double error = presentValue().error();
        if (tolerance != null && error > tolerance * (1 + 1e-12)) {
            warnings.add(
                    new Warning(
                            "TOLERANCE_NOT_MET",
                            "errorEstimate is " + Require.text(error) + " against a tolerance of "
                                    + Require.text(tolerance)
                                    + ": the work limit, the method's own accuracy, or a fixed number of paths or steps came first"));
        }
        return warnings;
    }

    public Analytics analytics() {
        return Explanation.of(this);
    }

    /** The position at other strikes, each in the unit of the contract's own. */
    public List<LadderRow> ladder(List<Double> strikes) {
        return Ladder.of(this, strikes);
    }

    /** The value of the position in another market or under other parameters, on this price's plan. */
    public Estimate reprice(MarketState market, ModelSpec model) {
        Holding moved = holding.moved(market, model);
        return moved.inCurrency(mean(moved.problem()));
    }

    /** The mean of a neighbouring problem's payoff. */
    public Estimate mean(Problem problem) {
        return tryMean(problem).orElseThrow(() -> Pricers.ROUTER.refusal(problem, Auto.DEFAULT, "the moved contract"));
    }

    /**
     * On the frozen plan, else by the same method, else by AUTO: a move can take a payoff out of a method's reach, as
     * when it lifts a cap off variance already accrued.
     */
    Optional<Estimate> tryMean(Problem problem) {
        OptionalDouble known = problem.payoff().known();
        if (known.isPresent()) {
            return Optional.of(Estimate.known(known.getAsDouble()));
        }
        return Optional.ofNullable(valuation.plan())
                .flatMap(plan -> plan.reprice(problem))
                .or(() -> Pricers.ROUTER.price(problem, method()).map(Valuation::estimate))
                .or(() -> Pricers.ROUTER
                        .price(problem, new Auto(method().tolerance()))
                        .map(Valuation::estimate));
    }
}
