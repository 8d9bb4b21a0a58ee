package dev.cordillera.service.storage;

import dev.cordillera.failure.Failure;

/** The database cannot be used now, or this deployment has none. */
public final class StorageUnavailable extends Failure {
    private static final long serialVersionUID = 1;

    StorageUnavailable(String message) {
        super("STORAGE_UNAVAILABLE", "", message);
    }

    /** Refuses what a later release stored in a format that this one does not know. */
    public static void requireKnownFormat(int stored, int latestKnown) {
        if (stored > latestKnown) {
            throw new StorageUnavailable(
                    "this was stored in format " + stored + " by a later release, and this one reads up to "
                            + latestKnown + "; send the request again once every replica is upgraded");
        }
    }

    @Override
    public boolean repeatable() {
        return false;
    }
}
