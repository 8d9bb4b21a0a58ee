package dev.cordillera.validation;

import dev.cordillera.validation.ReferenceModel.ReferenceHeston;
import dev.cordillera.validation.ReferenceModel.ReferenceMerton;
import dev.cordillera.validation.ReferenceModel.ReferenceVarianceGamma;
import java.util.HashMap;
import java.util.Map;

/** Additive shifts of a trial's market and model, by the name of a risk factor below or of a model's parameter. */
record TrialShifts(Map<String, Double> shifts) {
    static final TrialShifts NONE = new TrialShifts(Map.of());
    static final String SPOT = "spotShift";
    static final String VOLATILITY = "volatilityShift";
    static final String RATE = "rateShift";
    static final String CORRELATION = "correlationShift";
    static final String TIME = "yearsForward";

    TrialShifts plus(String factor, double shift) {
        Map<String, Double> all = new HashMap<>(shifts);
        all.merge(factor, shift, Double::sum);
        return new TrialShifts(all);
    }

    double of(String factor) {
        return shifts.getOrDefault(factor, 0.0);
    }

    double spot() {
        return 100 + of(SPOT);
    }

    double discount(TrialInputs inputs, double years) {
        return inputs.discount(years) * StrictMath.exp(-of(RATE) * years);
    }

    double growth(TrialInputs inputs, double years) {
        return inputs.growth(years) * StrictMath.exp(of(RATE) * years);
    }

    ReferenceMerton applyTo(ReferenceMerton model) {
        return new ReferenceMerton(
                model.volatility() + of(VOLATILITY), model.intensity(), model.mean(), model.deviation());
    }

    ReferenceVarianceGamma applyTo(ReferenceVarianceGamma model) {
        return new ReferenceVarianceGamma(
                model.sigma() + of("sigma") + of(VOLATILITY),
                model.nu() + of("nu"),
                model.theta() + of("theta"),
                model.exponent() + of("gamma"));
    }

    ReferenceHeston applyTo(ReferenceHeston model) {
        return new ReferenceHeston(
                shiftedVariance(model.v0()) + of("v0"),
                model.kappa() + of("kappa"),
                shiftedVariance(model.theta()) + of("theta"),
                model.sigma() + of("sigma"),
                model.rho() + of("rho"),
                model.jumps());
    }

    private double shiftedVariance(double variance) {
        return variance + of(VOLATILITY) * (2 * Math.sqrt(variance) + of(VOLATILITY));
    }
}
