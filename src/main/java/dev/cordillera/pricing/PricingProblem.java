package dev.cordillera.pricing;

import dev.cordillera.market.TradingClock;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.paths.TailDiagnostics;
import dev.cordillera.paths.Timeline;
import dev.cordillera.payoff.ForwardPath;
import dev.cordillera.payoff.PathPayoff;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import dev.cordillera.pricing.method.MethodSpec;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A pricer's input. It is asked for the mean of the payoff per unit, with each payment carried to the last payment time.
 *
 * @param assets the payoff's assets, in its order
 * @param paymentYears the last payment time
 * @param discountFactors the price of one unit of currency at each time
 * @param unitValue the present value of one unit of payoff, in currency
 * @param scale the contract's size in currency
 */
public record PricingProblem(
        Payoff payoff,
        List<Underlying> assets,
        Dynamics dynamics,
        double paymentYears,
        DoubleUnaryOperator discountFactors,
        double unitValue,
        double scale,
        Execution execution,
        WorkLimits limits) {
    /** The error allowed when the caller states none, as a fraction of the scale. */
    private static final double DEFAULT_TOLERANCE = 1e-4;

    /** The error that deterministic methods aim for, as a fraction of the scale. */
    private static final double FINE_TOLERANCE = 1e-8;

    public PricingProblem withPayoff(Payoff other) {
        return new PricingProblem(
                other, assets, dynamics, paymentYears, discountFactors, unitValue, scale, execution, limits);
    }

    public PricingProblem withDynamics(Dynamics other) {
        return new PricingProblem(
                payoff, assets, other, paymentYears, discountFactors, unitValue, scale, execution, limits);
    }

    /** The same payoff on a multiple of the units, so that a tolerance in currency is that much tighter on its mean. */
    public PricingProblem times(double factor) {
        return new PricingProblem(
                payoff,
                assets,
                dynamics,
                paymentYears,
                discountFactors,
                factor * unitValue,
                factor * scale,
                execution,
                limits);
    }

    /** They are known amounts if no trading time passes before the last observation. */
    public List<Payment> payments() {
        List<Payment> payments = payoff.payments(paymentYears);
        if (clock().isCalendar() || !(payoff instanceof PathPayoff path)) {
            return payments;
        }
        Timeline timeline = path.timeline();
        return timeline.years().length > 0 && clock().at(timeline.horizon()) == 0
                ? ForwardPath.paid(payments, timeline, assets.size())
                : payments;
    }

    /** The clock of the model, for the capabilities that take model time. */
    public TradingClock clock() {
        return assets.isEmpty() ? TradingClock.CALENDAR : assets.get(0).axis().clock();
    }

    /** What one unit paid at a payment's time is worth at the last payment time. */
    public double weight(Payment payment) {
        return payment.years() == paymentYears
                ? 1
                : discountFactors.applyAsDouble(payment.years()) / discountFactors.applyAsDouble(paymentYears);
    }

    /** The mean, if no payment is uncertain any more. */
    public OptionalDouble knownMean() {
        double sum = 0;
        for (Payment payment : payments()) {
            if (!payment.amount().isConstant()) {
                return OptionalDouble.empty();
            }
            sum += weight(payment) * payment.knownAmount();
        }
        return OptionalDouble.of(sum);
    }

    /** The tail diagnostics of the model's paths, in calendar time; light if the model does not simulate. */
    public TailDiagnostics tails() {
        return dynamics.find(Simulable.class)
                .map(paths -> paths.tails().onClock(clock()))
                .orElse(TailDiagnostics.LIGHT);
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
