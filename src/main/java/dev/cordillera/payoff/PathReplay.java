package dev.cordillera.payoff;

import dev.cordillera.paths.AssetPaths;
import java.util.function.ObjIntConsumer;

/** Shows one block's observations, in order, as often as it is asked to. */
@FunctionalInterface
public interface PathReplay {
    /** The observer is given the assets' rows, which it must not write to, and the observation's number. */
    void replay(ObjIntConsumer<AssetPaths[]> observer);
}
