package dev.cordillera.model.dynamics;

import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.Execution;
import java.util.List;

/** A discrete distribution of the smile at the start of one period, for options that expire at its end. */
public interface ForwardSmileDistribution extends CalendarTimeCapability {
    /** Today's surface, which they are made from. */
    ImpliedVolatilitySurface today(Execution execution);

    /**
     * The possible smiles, against the log-moneyness of the period's own forward.
     *
     * @param surface {@link #today}, or another version of that surface
     */
    List<WeightedSmile> over(double from, double to, ImpliedVolatilitySurface surface);

    /** The calendar years from now in which as much trading time passes as in a period. */
    double tenor(double from, double to);

    /** Refuses a period over which a smile would have a negative volatility at a quoted strike. */
    void requirePositive(double from, double to, ImpliedVolatilitySurface surface);

    /** One possible smile and its probability. */
    record WeightedSmile(double probability, Smile smile) {}
}
