package dev.cordillera.model.dynamics;

import dev.cordillera.market.OptionType;

/** A formula for options on {@code forward M(to) / M(from)}, where {@code from} is 0 or the time of a forward start. */
public interface VanillaFormula extends Capability {
    /** The mean payoff, to 1e-13 of the sum of the strike and the underlying's mean. */
    double meanPayoff(OptionType type, double from, double to, double forward, double strike);

    /** The mean of {@code M(to) / M(from)}, which is 1 except in a quanto and under {@link RealWorldPricing}. */
    double meanRatio(double from, double to);
}
