package dev.cordillera.risk;

import dev.cordillera.contract.payoff.RealizedVariance;
import dev.cordillera.contract.payoff.VariancePayoff;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Times;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.ExpectedVariation;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Problem;
import dev.cordillera.pricing.engine.Holding;
import dev.cordillera.pricing.engine.Price;
import dev.cordillera.risk.Sensitivity.Term;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Greeks to the fair volatility K (Drimus 4.29 to 4.34). K is the root of the expected quadratic variation per year up
 * to the last observation, and x is the model parameter that moves it. By the chain rule, the vega is {@code V_x / K_x}
 * and the volga {@code V_xx / K_x^2 - V_x K_xx / K_x^3}.
 */
final class FairVolatility {
    /** The bump for K, as a fraction of the risk factor's scale. K comes from a formula, so it can be small. */
    private static final double WIDTH = 1e-3;

    /** A measure counts as constant if a move of one scale changes it by less than this fraction. */
    private static final double LEAST_RESPONSE = 1e-9;

    private final Price price;
    private final Axes axes;
    private final String asset;
    private final String pointer;
    private final Axis level;

    FairVolatility(Price price, Axes axes, String asset, String pointer) {
        this.price = price;
        this.axes = axes;
        this.asset = asset;
        this.pointer = pointer;
        this.level = axes.presentVolatility(asset);
    }

    List<Term> vega() {
        return List.of(Term.of(1 / slope(this::fairVolatility), level));
    }

    List<Term> volga() {
        double slope = slope(this::fairVolatility);
        double curvature = differentiate(this::fairVolatility, Derivative.to(level, level));
        return List.of(Term.of(1 / (slope * slope), level, level), Term.of(-curvature / (slope * slope * slope), level));
    }

    List<Term> vanna() {
        return List.of(Term.of(1 / slope(this::fairVolatility), axes.spot(asset), level));
    }

    /**
     * The hedge in variance swaps that have the contract's schedule and payment, and neither its weights nor its cap.
     */
    List<Term> varianceSwaps() {
        Problem problem = price.holding().problem();
        if (!(problem.payoff() instanceof VariancePayoff payoff)) {
            throw new UnsupportedCombination(
                    pointer,
                    "only a variance or volatility contract has a notional in variance swaps; ask for FAIR_VEGA");
        }
        if (payoff.realized().fixed()) {
            return List.of();
        }
        // A vega notional is a variance notional times twice the strike.
        double notional = payoff.measure() == VariancePayoff.Measure.VARIANCE ? 1 : 2 * payoff.strike();
        return List.of(Term.of(notional / (problem.unitValue() * slope(this::plainVariance)), level));
    }

    private double plainVariance(Holding moved) {
        RealizedVariance realized = ((VariancePayoff) moved.problem().payoff()).realized();
        return mean(moved, realized.unweighted());
    }

    private double fairVolatility(Holding moved) {
        double years = axes.horizon() > 0 ? axes.horizon() : 1 / Times.DAYS_PER_YEAR;
        Underlying underlying = moved.market().underlying(asset, "/contract");
        return Math.sqrt(State.of(moved)
                .modelOf(asset)
                .flatMap(model -> model.dynamics(underlying).find(ExpectedVariation.class))
                .map(model -> model.expectedVariation(0, years) / years)
                .orElseGet(() -> mean(moved, RealizedVariance.continuous(underlying, years))));
    }

    private double mean(Holding moved, RealizedVariance variance) {
        return price.quickestMean(moved.problem().withPayoff(variance.itself())).value();
    }

    private double slope(ToDoubleFunction<Holding> measure) {
        double slope = differentiate(measure, Derivative.to(level));
        if (!(slope * level.scale() > LEAST_RESPONSE * measure.applyAsDouble(price.holding()))) {
            throw new UnsupportedCombination(
                    pointer,
                    "the fair volatility of " + asset + " does not move with " + level.description()
                            + "; ask for VEGA");
        }
        return slope;
    }

    private double differentiate(ToDoubleFunction<Holding> measure, Derivative derivative) {
        Holdings holdings = new Holdings(price.holding());
        return Stencil.feasible(holdings, derivative, WIDTH, 2)
                .extrapolated(1, point -> Estimate.known(measure.applyAsDouble(holdings.at(point))))
                .value();
    }
}
