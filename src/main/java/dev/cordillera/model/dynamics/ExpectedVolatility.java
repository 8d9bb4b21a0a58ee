package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;
import dev.cordillera.math.GaussLegendreRule;

/** The mean of the volatility of the price's diffusion. Jumps add nothing to it. */
public interface ExpectedVolatility extends Capability {
    /**
     * Its integral over an interval that starts now or later.
     *
     * @param rule the quadrature on each panel of time; two rules show the error
     */
    double integral(double from, double to, GaussLegendreRule rule, Execution execution);
}
