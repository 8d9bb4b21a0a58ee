package dev.cordillera.service;

import java.time.Duration;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The {@code cordillera.markets.*} settings.
 *
 * @param retention how long a market is kept after it was last posted
 * @param maxKept markets that one owner may have
 * @param maxStorage what one owner's markets may fill, compressed
 */
public record MarketProperties(
        @DefaultValue("30d") Duration retention,
        @DefaultValue("10000") int maxKept,
        @DefaultValue("5GB") DataSize maxStorage) {
    public MarketProperties {
        Assert.isTrue(
                retention.toSeconds() >= 1 && retention.toDays() <= 3650,
                "cordillera.markets.retention must be from a second to ten years");
        Assert.isTrue(maxKept > 0, "cordillera.markets.max-kept must be above 0");
        Assert.isTrue(maxStorage.toBytes() > 0, "cordillera.markets.max-storage must be above 0");
    }
}
