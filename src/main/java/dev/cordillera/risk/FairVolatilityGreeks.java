package dev.cordillera.risk;

import dev.cordillera.contract.variance.ForwardSwapOptionPayoff;
import dev.cordillera.contract.variance.RealizedVariance;
import dev.cordillera.contract.variance.VariancePayoff;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import dev.cordillera.risk.GreekDefinition.WeightedDerivative;
import dev.cordillera.risk.difference.DifferenceStencil;
import dev.cordillera.risk.factor.BumpedTrades;
import dev.cordillera.risk.factor.PartialDerivative;
import dev.cordillera.risk.factor.RiskFactor;
import dev.cordillera.risk.factor.RiskFactors;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Greeks to the fair volatility K (Drimus 4.29 to 4.34). K is the root of the expected quadratic variation per year up
 * to the last observation, and x is the model parameter that moves it. By the chain rule, the vega is {@code V_x / K_x}
 * and the volga {@code V_xx / K_x^2 - V_x K_xx / K_x^3}.
 */
final class FairVolatilityGreeks {
    /** The bump for K, as a fraction of the risk factor's scale. K comes from a formula, so it can be small. */
    private static final double WIDTH = 1e-3;

    /** A measure counts as constant if a move of one scale changes it by less than this fraction. */
    private static final double LEAST_RESPONSE = 1e-9;

    private final PricedTrade price;
    private final RiskFactors riskFactors;
    private final String asset;
    private final String pointer;
    private final RiskFactor level;

    FairVolatilityGreeks(PricedTrade price, RiskFactors riskFactors, String asset, String pointer) {
        if (riskFactors.underlying(asset).forwards().paysCash()) {
            throw new UnsupportedCombination(
                    pointer,
                    "no formula gives the fair volatility of " + asset + " under its cash dividends; ask for VEGA");
        }
        this.price = price;
        this.riskFactors = riskFactors;
        this.asset = asset;
        this.pointer = pointer;
        this.level = riskFactors.presentVolatility(asset);
    }

    List<WeightedDerivative> vega() {
        return List.of(WeightedDerivative.of(1 / slope(this::fairVolatility), level));
    }

    List<WeightedDerivative> volga() {
        double slope = slope(this::fairVolatility);
        double curvature = differentiate(this::fairVolatility, PartialDerivative.to(level, level));
        return List.of(
                WeightedDerivative.of(1 / (slope * slope), level, level),
                WeightedDerivative.of(-curvature / (slope * slope * slope), level));
    }

    List<WeightedDerivative> vanna() {
        return List.of(WeightedDerivative.of(1 / slope(this::fairVolatility), riskFactors.spot(asset), level));
    }

    /**
     * The hedge in variance swaps that have the contract's schedule and payment, and neither its weights nor its cap.
     */
    List<WeightedDerivative> varianceSwaps() {
        PricingProblem problem = price.trade().problem();
        if (!(ForwardSwapOptionPayoff.onRealised(problem.payoff()) instanceof VariancePayoff payoff)) {
            throw new UnsupportedCombination(
                    pointer,
                    "only a contract on realised variance or its root has a notional in variance swaps; ask for FAIR_VEGA");
        }
        if (payoff.realized().fixed()) {
            return List.of();
        }
        // A vega notional is a variance notional times twice the strike.
        double notional = payoff.measure() == VariancePayoff.VarianceMeasure.VARIANCE ? 1 : 2 * payoff.strike();
        return List.of(WeightedDerivative.of(notional / (problem.unitValue() * slope(this::plainVariance)), level));
    }

    private double plainVariance(ResolvedTrade moved) {
        RealizedVariance realized = ((VariancePayoff)
                        ForwardSwapOptionPayoff.onRealised(moved.problem().payoff()))
                .realized();
        return mean(
                moved,
                realized.unweighted()
                        .orElseThrow(
                                () -> new UnsupportedCombination(
                                        pointer,
                                        "with proportional dividends added back, only a contract on plain realised variance has a notional in variance swaps; ask for FAIR_VEGA")));
    }

    private double fairVolatility(ResolvedTrade moved) {
        double years = riskFactors.horizon() > 0 ? riskFactors.horizon() : 1 / YearFractions.DAYS_PER_YEAR;
        Underlying underlying = moved.market().underlying(asset, "/contract");
        return Math.sqrt(moved.model()
                .modelOf(asset)
                .flatMap(model -> model.dynamicsOnClock(underlying).find(ExpectedQuadraticVariation.class))
                .map(model -> model.expectedVariation(0, years) / years)
                .orElseGet(() -> mean(moved, RealizedVariance.continuous(underlying, years))));
    }

    private double mean(ResolvedTrade moved, RealizedVariance variance) {
        return price.quickestMean(moved.problem().withPayoff(variance.itself())).value();
    }

    private double slope(ToDoubleFunction<ResolvedTrade> measure) {
        double slope = differentiate(measure, PartialDerivative.to(level));
        if (!(slope * level.scale() > LEAST_RESPONSE * measure.applyAsDouble(price.trade()))) {
            throw new UnsupportedCombination(
                    pointer,
                    "the fair volatility of " + asset + " does not move with " + level.description()
                            + "; ask for VEGA");
        }
        return slope;
    }

    private double differentiate(ToDoubleFunction<ResolvedTrade> measure, PartialDerivative derivative) {
        BumpedTrades bumpedTrades = new BumpedTrades(price.trade());
        return DifferenceStencil.feasible(bumpedTrades, derivative, WIDTH, 2)
                .extrapolated(1, point -> Estimate.known(measure.applyAsDouble(bumpedTrades.at(point))))
                .value();
    }
}
