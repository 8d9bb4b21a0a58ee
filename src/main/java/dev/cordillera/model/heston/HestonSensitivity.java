package dev.cordillera.model.heston;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.Decay;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.VariationSensitivity;

/** Heston's log transform and mean are linear in v0, so their slopes are their values at v0 = 1 and theta = 0. */
public record HestonSensitivity(HestonProcess process) implements VariationSensitivity {
    @Override
    public ComplexArray logLaplaceSlope(double from, double to, ComplexArray s) {
        return new HestonTransform(unit()).logLaplace(from, to, s);
    }

    @Override
    public double meanSlope(double from, double to) {
        return StrictMath.exp(-process.kappa() * from) * Decay.integral(process.kappa(), to - from);
    }

    private HestonProcess unit() {
        return new HestonProcess(1, process.kappa(), StepFunction.constant(0), process.sigma(), process.rho());
    }
}
