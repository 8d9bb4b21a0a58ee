package dev.cordillera.service;

import dev.cordillera.pricing.WorkLimits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * The {@code cordillera.*} settings. A bad or misspelt one stops the service from starting.
 *
 * @param workLimit path-steps that one price may use; the only setting that can change a number
 * @param threads threads that one computation may use; 0 means one per core
 * @param deadline how long one request may queue and compute
 * @param maxBodySize largest JSON body
 * @param bodyMemory bytes of request bodies that may be held at once, besides the oldest; default 1/16 of the heap
 * @param warmUp the longest that typical prices run before readiness is reported
 * @param queue the queues for computing
 * @param cache the calibration cache
 * @param tokenKeys the token issuer's public keys
 * @param dataDir the folder of the embedded database, which serves unless spring.datasource.url names another
 * @param markets stored markets
 * @param jobs jobs
 */
@ConfigurationProperties(prefix = "cordillera", ignoreUnknownFields = false)
public record CordilleraProperties(
        @Nullable Long workLimit,
        @DefaultValue("0") int threads,
        @DefaultValue("100s") Duration deadline,
        @DefaultValue("64MB") DataSize maxBodySize,
        @Nullable DataSize bodyMemory,
        @DefaultValue("8s") Duration warmUp,
        @DefaultValue Queue queue,
        @DefaultValue Cache cache,
        @DefaultValue TokenKeys tokenKeys,
        @Nullable String dataDir,
        @DefaultValue MarketProperties markets,
        @DefaultValue JobProperties jobs) {
    public CordilleraProperties {
        Assert.isTrue(workLimit == null || workLimit > 0, "cordillera.work-limit must be above 0");
        Assert.isTrue(threads >= 0 && threads <= 4096, "cordillera.threads must be from 0 to 4096");
        Assert.isTrue(
                deadline.compareTo(Duration.ZERO) > 0 && deadline.compareTo(Duration.ofDays(1)) <= 0,
                "cordillera.deadline must be above 0 and at most a day");
        Assert.isTrue(maxBodySize.toBytes() > 0, "cordillera.max-body-size must be above 0");
        Assert.isTrue(bodyMemory == null || bodyMemory.toBytes() > 0, "cordillera.body-memory must be above 0");
        Assert.isTrue(
                !warmUp.isNegative() && warmUp.compareTo(Duration.ofHours(1)) <= 0,
                "cordillera.warm-up must be from 0 to an hour");
        threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    }

    public WorkLimits workLimits() {
        return workLimit == null ? WorkLimits.DEFAULT : new WorkLimits(workLimit);
    }

    public long bodyMemoryBytes() {
        return bodyMemory == null ? Runtime.getRuntime().maxMemory() / 16 : bodyMemory.toBytes();
    }

    /**
     * The queues for computing.
     *
     * @param size requests that may wait for the short lane, and again for the long one; a quarter as many batches may
     * @param maxWait how long a request may wait to start
     */
    public record Queue(
            @DefaultValue("128") int size,
            @DefaultValue("30s") Duration maxWait) {
        public Queue {
            Assert.isTrue(size >= 0, "cordillera.queue.size must not be negative");
            Assert.isTrue(
                    maxWait.compareTo(Duration.ZERO) > 0 && maxWait.compareTo(Duration.ofDays(1)) <= 0,
                    "cordillera.queue.max-wait must be above 0 and at most a day");
        }
    }

    /**
     * The calibration cache.
     *
     * @param size the memory that fits may fill, roughly
     * @param store where fits are kept
     * @param ttl how long Redis keeps a fit after it was last posted
     * @param redisPause how long Redis is left alone after a time-out or a lost connection
     */
    public record Cache(
            @DefaultValue("64MB") DataSize size,
            @DefaultValue("memory") Store store,
            @DefaultValue("24h") Duration ttl,
            @DefaultValue("5s") Duration redisPause) {
        public Cache {
            Assert.isTrue(size.toBytes() > 0, "cordillera.cache.size must be above 0");
            Assert.isTrue(
                    ttl.toSeconds() >= 1 && ttl.toDays() <= 3650,
                    "cordillera.cache.ttl must be from a second to ten years");
            Assert.isTrue(
                    !redisPause.isNegative() && redisPause.compareTo(Duration.ofHours(1)) <= 0,
                    "cordillera.cache.redis-pause must be from 0 to an hour");
        }
    }

    /**
     * The token issuer's public keys.
     *
     * @param ttl how long fetched keys are used while the issuer answers
     * @param outageTolerance how long after their last fetch they are used while it does not
     * @param timeout the wait for a connection to the issuer, and again for its answer
     */
    public record TokenKeys(
            @DefaultValue("5m") Duration ttl,
            @DefaultValue("12h") Duration outageTolerance,
            @DefaultValue("2s") Duration timeout) {
        public TokenKeys {
            Assert.isTrue(
                    ttl.toSeconds() >= 1 && ttl.compareTo(Duration.ofDays(1)) <= 0,
                    "cordillera.token-keys.ttl must be from a second to a day");
            Assert.isTrue(
                    !outageTolerance.isNegative() && outageTolerance.compareTo(Duration.ofDays(30)) <= 0,
                    "cordillera.token-keys.outage-tolerance must be from 0 to 30 days");
            Assert.isTrue(
                    timeout.toMillis() >= 1 && timeout.compareTo(Duration.ofMinutes(1)) <= 0,
                    "cordillera.token-keys.timeout must be from a millisecond to a minute");
        }
    }

    /** Where fits are kept. */
    public enum Store {
        /** In this process alone. */
        MEMORY,
        /** In this process, and in Redis for the other replicas. */
        REDIS
    }
}
