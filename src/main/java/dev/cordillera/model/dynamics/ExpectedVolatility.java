package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.StepFunction;

/** The mean of the volatility of the price's diffusion. Jumps add nothing to it. */
public interface ExpectedVolatility extends ModelTimeCapability {
    /**
     * The integral of it times a weight, over an interval that starts now or later.
     *
     * @param rule the quadrature on each panel of time; two rules show the error
     */
    double integral(double from, double to, StepFunction weight, GaussLegendreRule rule, Execution execution);
}
