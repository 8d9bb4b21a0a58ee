package dev.cordillera.pricing.engine;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.MarketState;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.payoff.ForwardVariancePayoff;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.method.Auto;
import dev.cordillera.pricing.method.ClosedForm;
import dev.cordillera.pricing.method.MethodSpec;
import dev.cordillera.pricing.method.MonteCarlo;
import dev.cordillera.pricing.montecarlo.MonteCarloPricer;
import java.util.List;
import java.util.OptionalDouble;

/** Prices contracts. It holds no state but its limits: the same inputs give the same bits, on any number of threads. */
public final class Engine {
    /** Changes whenever the same request could give other bits. */
    public static final String VERSION = "1.6.0";

    private final WorkLimits limits;

    public Engine(WorkLimits limits) {
        this.limits = limits;
    }

    /**
     * Resolves one contract.
     *
     * @param model with every reference to a fit already replaced by its parameters
     */
    public ResolvedTrade resolve(PayoffContract contract, MarketState market, ModelSpec model, Execution execution) {
        return new ResolvedTrade(contract, market, model, execution, limits);
    }

    public PricedTrade price(
            PayoffContract contract, MarketState market, ModelSpec model, MethodSpec method, Execution execution) {
        return price(resolve(contract, market, model, execution), method);
    }

    public PricedTrade price(ResolvedTrade trade, MethodSpec method) {
        PricingProblem problem = trade.problem();
        OptionalDouble known = problem.knownMean();
        if (known.isPresent()) {
            Valuation settled = Valuation.of(Estimate.known(known.getAsDouble()), new ClosedForm());
            boolean asked = method instanceof Auto || method instanceof ClosedForm;
            return new PricedTrade(
                    trade,
                    asked
                            ? settled
                            : settled.withWarning(new Warning(
                                    "ALREADY_DETERMINED",
                                    "the payment is already known, so " + method.type() + " was not needed")));
        }
        if (problem.payoff() instanceof ForwardVariancePayoff
                && !trade.quantoAssets().isEmpty()) {
            throw new UnsupportedCombination(
                    "/contract/currency",
                    "makes this a quanto, and a volatility index or a forward variance swap is priced only in its asset's currency; give "
                            + trade.quantoAssets().get(0).asset().currency());
        }
        return new PricedTrade(
                trade,
                Pricers.ROUTER
                        .price(problem, method)
                        .orElseThrow(() -> Pricers.ROUTER.refusal(
                                problem,
                                method,
                                (trade.quantoAssets().isEmpty() ? "this " : "this quanto ")
                                        + trade.contract().type() + " under "
                                        + trade.model().type())));
    }

    /** A lower bound on the price's path-steps; 0 unless it is sure to be simulated. */
    public double leastWork(ResolvedTrade trade, MethodSpec method) {
        PricingProblem problem = trade.problem();
        if (problem.knownMean().isPresent()
                || !(Pricers.ROUTER.first(problem, method).orElse(null) instanceof MonteCarloPricer simulation)) {
            return 0;
        }
        return MonteCarloPricer.leastWork(
                problem, method instanceof MonteCarlo given ? given : simulation.defaults(method.tolerance()));
    }

    /** The types of the methods that would price a contract with their default options, in AUTO's order. */
    public List<String> methodsFor(PayoffContract contract, MarketState market, ModelSpec model) {
        return Pricers.ROUTER.methodsFor(
                new ResolvedTrade(contract, market, model, Execution.SERIAL, limits).problem());
    }
}
