package dev.cordillera.contract;

import org.jspecify.annotations.Nullable;

/** A contract on the returns of one asset over a schedule. */
public interface ReturnContract extends SingleAssetContract, ScheduledContract {

    /** Price in currency that replaces the first observation's fixing. */
    @Nullable
    Double initialLevel();

    @Override
    default @Nullable Double statedInitialLevel() {
        return initialLevel();
    }
}
