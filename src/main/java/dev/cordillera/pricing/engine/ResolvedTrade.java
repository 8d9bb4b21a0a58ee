package dev.cordillera.pricing.engine;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.Position;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.RealWorldPricing;
import dev.cordillera.model.dynamics.ResetDependentDynamics;
import dev.cordillera.model.quanto.QuantoDynamics;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.WorkLimits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A contract resolved in one market under one model: the pricing problem, and the discounting, size and sign that turn
 * the mean payoff into a present value.
 */
public final class ResolvedTrade {
    private final PayoffContract contract;
    private final MarketState market;
    private final ModelSpec model;
    private final PaymentCurrency paymentCurrency;
    private final List<Underlying> quantoAssets;
    private final @Nullable ResolvedContract claim;
    private final double discountFactor;
    private final PricingProblem problem;

    ResolvedTrade(
            PayoffContract contract, MarketState market, ModelSpec model, Execution execution, WorkLimits limits) {
        this(contract, market, model, null, execution, limits);
    }

    /** A moved trade keeps its payment currency, which takes a search of the market's assets to find. */
    private ResolvedTrade(
            PayoffContract contract,
            MarketState market,
            ModelSpec model,
            @Nullable PaymentCurrency known,
            Execution execution,
            WorkLimits limits) {
        this.contract = contract;
        this.market = market;
        this.model = model;
        double payment = contract.paymentTime(market.axis());

        if (YearFractions.past(payment)) {
            claim = null;
            quantoAssets = List.of();
            paymentCurrency = PaymentCurrency.of(contract.currency(), List.of(), market);
            discountFactor = 1;
            problem = new PricingProblem(
                    new KnownPayoff(Expression.ZERO),
                    List.of(),
                    Dynamics.offering(),
                    payment,
                    years -> 1,
                    1,
                    1,
                    execution,
                    limits);
        } else {
            claim = contract.resolve(market, model.assetNames());
            paymentCurrency = known != null
                    ? known
                    : PaymentCurrency.of(contract.currency(), contract.assetsIn(market, model.assetNames()), market);

            quantoAssets = fixed(claim) ? List.of() : paymentCurrency.quantoAssets(claim.assets(), market);
            Dynamics dynamics = dynamics(claim.assets(), market);
            Optional<RealWorldPricing> realWorld = dynamics.find(RealWorldPricing.class);
            DoubleUnaryOperator bonds = paymentCurrency.discountFactors(market);
            DoubleUnaryOperator discountFactors = contract.marginedDaily()
                    ? years -> 1
                    : years -> bonds.applyAsDouble(years)
                            * realWorld.map(own -> own.bondRatio(years)).orElse(1.0);
            discountFactor = discountFactors.applyAsDouble(payment);
            dynamics = realWorld.map(own -> own.paidAt(payment)).orElse(dynamics);
            double unitValue = claim.units() * discountFactor;
            problem = new PricingProblem(
                    claim.payoff(),
                    claim.assets(),
                    dynamics,
                    payment,
                    discountFactors,
                    unitValue,
                    claim.scale(),
                    execution,
                    limits);
        }
    }

    /** Whether the amount is known at every strike, so that no drift can move it. */
    private boolean fixed(ResolvedContract resolved) {
        return resolved.payoff() instanceof KnownPayoff
                && Arrays.stream(contract.observations(market.axis())).allMatch(years -> years <= 0);
    }

    /** Gives the contract's reset dates to a model that restarts at each, unless they are all past. */
    private static Dynamics restarted(Dynamics dynamics, PayoffContract contract, MarketState market) {
        return dynamics.find(ResetDependentDynamics.class)
                .map(model -> {
                    double[] resets = contract.resets(market.axis());
                    return resets.length > 0 && resets[resets.length - 1] > 0 ? model.forResets(resets) : dynamics;
                })
                .orElse(dynamics);
    }

    /** The same contract in another market, or under another model. */
    public ResolvedTrade moved(MarketState otherMarket, ModelSpec otherModel) {
        return moved(contract, otherMarket, otherModel);
    }

    /** The same with other terms, on the same assets and in the same currency. */
    public ResolvedTrade moved(PayoffContract otherTerms, MarketState otherMarket, ModelSpec otherModel) {
        return new ResolvedTrade(
                otherTerms,
                otherMarket,
                otherModel,
                claim == null ? null : paymentCurrency,
                problem.execution(),
                problem.limits());
    }

    /** Its problem with the model's dynamics in another market, whose prices and rates are this one's. The contract is not resolved again. */
    public PricingProblem withDynamicsIn(MarketState other) {
        List<Underlying> assets = problem.assets().stream()
                .map(asset -> other.underlying(asset.name(), "/contract"))
                .toList();
        return problem.withDynamics(dynamics(assets, other));
    }

    private Dynamics dynamics(List<Underlying> assets, MarketState state) {
        Dynamics own = restarted(assets.isEmpty() ? Dynamics.offering() : model.dynamics(assets), contract, state);
        return quantoAssets.isEmpty() ? own : QuantoDynamics.of(own, model, assets, state.currencies());
    }

    public PayoffContract contract() {
        return contract;
    }

    public MarketState market() {
        return market;
    }

    public ModelSpec model() {
        return model;
    }

    public @Nullable String currency() {
        return paymentCurrency.currency();
    }

    /** The assets that the payoff still depends on and that are not in the currency of the payment. */
    public List<Underlying> quantoAssets() {
        return quantoAssets;
    }

    /** Empty once the contract is paid, when it needs no fixings and no model. */
    public Optional<ResolvedContract> claim() {
        return Optional.ofNullable(claim);
    }

    /** The price of one unit of currency at the payment: from that currency's rates, unless the model has a bond of its own. */
    public double discountFactor() {
        return discountFactor;
    }

    public PricingProblem problem() {
        return problem;
    }

    /** The present value of the position, from the mean of its payoff. */
    public Estimate inCurrency(Estimate mean) {
        return mean.times(contract.position() == Position.SHORT ? -problem.unitValue() : problem.unitValue());
    }

    /** What the position has received, in currency, from the payments that a roll in time has passed. It earns no interest. */
    public double cashPaid() {
        if (claim == null) {
            return 0;
        }
        double amount = claim.units()
                * claim.rolledPast().stream().mapToDouble(Payment::knownAmount).sum();
        return contract.position() == Position.SHORT ? -amount : amount;
    }
}
