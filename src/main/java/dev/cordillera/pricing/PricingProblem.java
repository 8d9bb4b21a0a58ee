package dev.cordillera.pricing;

import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.List;
import java.util.Objects;

/**
 * A pricer's input. It is asked for the mean of the payoff, undiscounted and per unit.
 *
 * @param assets the payoff's assets, in its order
 * @param unitValue the present value of one unit of payoff, in currency
 * @param scale the contract's size in currency
 */
public record PricingProblem(
        Payoff payoff,
        List<Underlying> assets,
        Dynamics dynamics,
        double paymentYears,
        double unitValue,
        double scale,
        Execution execution,
        WorkLimits limits) {
    /** The error allowed when the caller states none, as a fraction of the scale. */
    private static final double DEFAULT_TOLERANCE = 1e-4;

    /** The error that deterministic methods aim for, as a fraction of the scale. */
    private static final double FINE_TOLERANCE = 1e-8;

    public PricingProblem withPayoff(Payoff other) {
        return new PricingProblem(other, assets, dynamics, paymentYears, unitValue, scale, execution, limits);
    }

    public PricingProblem withDynamics(Dynamics other) {
        return new PricingProblem(payoff, assets, other, paymentYears, unitValue, scale, execution, limits);
    }

    /** The tail diagnostics of the model's paths; light if the model does not simulate. */
    public TailDiagnostics tails() {
        return dynamics.find(Simulable.class).map(Simulable::tails).orElse(TailDiagnostics.LIGHT);
    }

    /** The tolerance in currency, as an answer reports it. */
    public double currencyTolerance(MethodSpec method) {
        return Objects.requireNonNullElse(method.tolerance(), DEFAULT_TOLERANCE * scale);
    }

    /** The error that must be reached, in units of the payoff. */
    public double tolerance(MethodSpec method) {
        return currencyTolerance(method) / unitValue;
    }

    /** The error that a deterministic method aims for wherever that is cheap, in units of the payoff. */
    public double fineTolerance(MethodSpec method) {
        return Math.min(currencyTolerance(method), FINE_TOLERANCE * scale) / unitValue;
    }
}
