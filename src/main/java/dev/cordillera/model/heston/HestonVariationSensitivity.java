package dev.cordillera.model.heston;

import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.QuadraticVariationSensitivity;

/** Heston's log transform and mean are linear in v0, so their slopes are their values at v0 = 1 and theta = 0. */
public record HestonVariationSensitivity(HestonProcess process) implements QuadraticVariationSensitivity {
    @Override
    public ComplexArray logLaplaceSlope(double from, double to, ComplexArray s) {
        return new HestonTransform(unit()).logLaplace(from, to, s);
    }

    @Override
    public double meanSlope(double from, double to) {
        return StrictMath.exp(-process.kappa() * from) * ExponentialDecay.integral(process.kappa(), to - from);
    }

    private HestonProcess unit() {
        return new HestonProcess(1, process.kappa(), StepFunction.constant(0), process.sigma(), process.rho());
    }
}
