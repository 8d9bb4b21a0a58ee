package dev.cordillera.service;

import java.time.Duration;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The {@code cordillera.jobs.*} settings.
 *
 * @param retention how long a job is kept after it has ended
 * @param maxUnfinished jobs that one owner may have queued or running
 * @param maxKept jobs that one owner may have in all
 * @param maxStorage what one owner's jobs may fill, compressed, before the next is refused
 * @param maxResultSize what one job's results may fill, compressed
 * @param heartbeat how often a worker says that it lives; every replica must have the same
 */
public record JobProperties(
        @DefaultValue("7d") Duration retention,
        @DefaultValue("100") int maxUnfinished,
        @DefaultValue("10000") int maxKept,
        @DefaultValue("50GB") DataSize maxStorage,
        @DefaultValue("10GB") DataSize maxResultSize,
        @DefaultValue("5s") Duration heartbeat) {
    public JobProperties {
        Assert.isTrue(
                retention.toSeconds() >= 1 && retention.toDays() <= 3650,
                "cordillera.jobs.retention must be from a second to ten years");
        Assert.isTrue(maxUnfinished > 0, "cordillera.jobs.max-unfinished must be above 0");
        Assert.isTrue(maxKept > 0, "cordillera.jobs.max-kept must be above 0");
        Assert.isTrue(maxStorage.toBytes() > 0, "cordillera.jobs.max-storage must be above 0");
        Assert.isTrue(maxResultSize.toBytes() > 0, "cordillera.jobs.max-result-size must be above 0");
        Assert.isTrue(
                heartbeat.toMillis() >= 100 && heartbeat.compareTo(Duration.ofMinutes(5)) <= 0,
                "cordillera.jobs.heartbeat must be from 100 ms to 5 minutes");
    }
}
