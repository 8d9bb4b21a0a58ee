package dev.cordillera.model.minimalmarket;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.bessel.BesselTimeChange;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.RealWorldPricing;
import dev.cordillera.model.dynamics.Simulable;
import org.apache.commons.math3.util.FastMath;

/**
 * Real-world pricing in the minimal market model, {@code dY = (1 - eta Y) dt + sqrt(Y) dW}. M is {@code exp(eta t) Y /
 * Y0}, a squared Bessel process of dimension four on a changed clock, and its variance is 1 / Y. A payment H at T costs
 * the discount factor times {@code E[H / M(T)]}, and {@code E[1 / M(T)] = 1 - exp(-w)} with {@code w = 2 eta Y0 /
 * (exp(eta T) - 1)}.
 */
public record MinimalMarketRealWorldPricing(double y0, double eta) implements RealWorldPricing {
    /** The limit on eta T. The bond falls like {@code exp(-eta T)}, and a price divides by it. */
    private static final double MAX_ETA_YEARS = 100;

    @Override
    public double bondRatio(double paymentYears) {
        if (eta * paymentYears > MAX_ETA_YEARS) {
            throw new UnsupportedCombination(
                    "/model/eta",
                    "times the years to the payment may be at most " + Require.text(MAX_ETA_YEARS)
                            + ", beyond which the model's bond is worthless; eta is a decimal, near 0.05 for an index");
        }
        return paymentYears > 0 ? -FastMath.expm1(-w(paymentYears)) : 1;
    }

    @Override
    public Dynamics paidAt(double paymentYears) {
        MinimalMarketForwardMeasure measure = new MinimalMarketForwardMeasure(this, paymentYears);
        return Dynamics.offering(
                        new MinimalMarketVariationTransform(measure),
                        new MinimalMarketVanillaFormula(measure),
                        new MinimalMarketJointDensity(measure))
                .lacking(CharacteristicFunction.class, "the model prices options by CLOSED_FORM, not by transform")
                .lacking(
                        Simulable.class,
                        "the model is not simulated, because a real-world price divides each payment by the index,"
                                + " whose reciprocal has infinite variance, so that a simulation's error cannot be"
                                + " estimated; vanillas, and unweighted variance on a CONTINUOUS schedule, can be priced");
    }

    BesselTimeChange timeChange() {
        return new BesselTimeChange(eta, StepFunction.constant(1));
    }

    /** {@code 2 eta Y0 / (exp(eta T) - 1)}, the one parameter of the law of M(T). */
    double w(double years) {
        return 2 * y0 * FastMath.exp(-timeChange().logChangedTime(0, years));
    }
}
