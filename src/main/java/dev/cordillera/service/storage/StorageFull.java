package dev.cordillera.service.storage;

import dev.cordillera.failure.Failure;
import org.springframework.util.unit.DataSize;

/** The owner has as much stored as it may. */
public final class StorageFull extends Failure {
    private static final long serialVersionUID = 1;

    private StorageFull(String what, String limit, String setting) {
        super(
                "STORAGE_FULL",
                "",
                "your " + what + " are at their limit of " + limit + "; remove some with DELETE /v1/" + what
                        + "/{id}, wait for some to expire, or raise cordillera." + what + "." + setting);
    }

    /**
     * Refuses a total that is over a limit.
     *
     * @param what markets or jobs
     */
    public static void requireRoom(String what, long count, int maxCount, long bytes, DataSize maxStorage) {
        if (count > maxCount) {
            throw new StorageFull(what, Integer.toString(maxCount), "max-kept");
        }
        if (bytes > maxStorage.toBytes()) {
            throw new StorageFull(what, maxStorage.toBytes() + " bytes", "max-storage");
        }
    }
}
