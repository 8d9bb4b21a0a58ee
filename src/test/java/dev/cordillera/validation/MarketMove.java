package dev.cordillera.validation;

import dev.cordillera.validation.Model.Clocked;
import dev.cordillera.validation.Model.Jumps;
import dev.cordillera.validation.Model.SquareRoot;
import java.util.HashMap;
import java.util.Map;

/** Additive shifts of a trial's market and model, by the name of a risk factor below or of a model's parameter. */
record MarketMove(Map<String, Double> shifts) {
    static final MarketMove NONE = new MarketMove(Map.of());
    static final String SPOT = "spotShift";
    static final String VOLATILITY = "volatilityShift";
    static final String RATE = "rateShift";
    static final String CORRELATION = "correlationShift";
    static final String TIME = "yearsForward";

    MarketMove plus(String factor, double shift) {
        Map<String, Double> all = new HashMap<>(shifts);
        all.merge(factor, shift, Double::sum);
        return new MarketMove(all);
    }

    double of(String factor) {
        return shifts.getOrDefault(factor, 0.0);
    }

    double spot() {
        return 100 + of(SPOT);
    }

    double discount(Draw draw, double years) {
        return draw.discount(years) * StrictMath.exp(-of(RATE) * years);
    }

    double growth(Draw draw, double years) {
        return draw.growth(years) * StrictMath.exp(of(RATE) * years);
    }

    Jumps applyTo(Jumps model) {
        return new Jumps(model.volatility() + of(VOLATILITY), model.intensity(), model.mean(), model.deviation());
    }

    Clocked applyTo(Clocked model) {
        return new Clocked(
                model.sigma() + of("sigma") + of(VOLATILITY),
                model.nu() + of("nu"),
                model.theta() + of("theta"),
                model.exponent() + of("gamma"));
    }

    SquareRoot applyTo(SquareRoot model) {
        return new SquareRoot(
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
