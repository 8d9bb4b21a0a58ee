package dev.cordillera.model.dynamics;

import dev.cordillera.market.smile.Smile;
import dev.cordillera.math.Execution;
import java.util.function.ToDoubleFunction;

/** The law of the price at each time, for a model that is fitted to give it. Options of any strike are then control variates. */
public interface FittedMarginals extends ModelTimeCapability {
    Smile smile(double time, PathPreparation preparation);

    /** How far the grid of the forward equation leaves a value read off that smile from its limit. */
    double gridError(double time, ToDoubleFunction<Smile> value, Execution execution);
}
