package dev.cordillera.model;

import dev.cordillera.failure.Require;

/**
 * One way the smile may have moved when a forward period starts.
 *
 * @param shift added to the implied volatility of every strike, a decimal; 0.1 is ten points
 * @param probability its probability under the pricing measure, from 0 to 1
 */
public record SmileScenario(double shift, double probability) {
    static final ModelParameter.Domain SHIFT = ModelParameter.Domain.of(-5, 5);

    public SmileScenario {
        Require.decimal(shift, SHIFT.min(), SHIFT.max(), "shift");
        Require.between(probability, 0, 1, "probability");
    }
}
