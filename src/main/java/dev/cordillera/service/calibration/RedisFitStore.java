package dev.cordillera.service.calibration;

import dev.cordillera.facade.ContentHash;
import dev.cordillera.facade.fits.StoredFit;
import dev.cordillera.failure.Failure;
import dev.cordillera.service.CordilleraProperties;
import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.RedisReadOnlyException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/**
 * Shares fits through Redis, behind this process's own store. Redis is only an optimisation: when a call fails, the fit
 * counts as absent. After a time-out or a lost connection a circuit breaker skips Redis for a pause, so that later
 * requests do not wait for it too.
 */
final class RedisFitStore implements FitStore {
    private static final Logger LOG = LoggerFactory.getLogger(RedisFitStore.class);
    private static final Pattern ID = Pattern.compile("[0-9a-f]{64}");

    private final FitStore local;
    private final LettuceConnectionFactory redis;
    private final FitFormat format;
    private final CordilleraProperties.Cache settings;
    private final MeterProvider<Counter> calls;
    private final AtomicBoolean down = new AtomicBoolean();
    /** While Redis is down, the {@link System#nanoTime} after which one caller may try it. */
    private final AtomicLong nextTry = new AtomicLong();

    RedisFitStore(
            FitStore local,
            LettuceConnectionFactory redis,
            FitFormat format,
            CordilleraProperties.Cache settings,
            MeterRegistry meters) {
        this.local = local;
        this.redis = redis;
        this.format = format;
        this.settings = settings;
        this.calls = Counter.builder("calibration.redis.calls")
                .description("Uses of Redis, by outcome")
                .withRegistry(meters);
        List.of("ok", "failed", "skipped", "unreadable").forEach(result -> calls.withTag("result", result));
    }

    /** Connects, so that no request pays for it and a wrong address shows in the log at once. */
    void connect() {
        call(RedisConnection::ping);
    }

    @Override
    public Optional<StoredFit> find(String id) {
        Optional<StoredFit> own = local.find(id);
        // The id may be a caller's text.
        if (own.isPresent() || !ID.matcher(id).matches()) {
            return own;
        }
        Optional<StoredFit> shared =
                call(connection -> connection.stringCommands().get(key(id))).flatMap(json -> read(id, json));
        shared.ifPresent(local::save);
        return shared;
    }

    @Override
    public void save(StoredFit fit) {
        local.save(fit);
        share(fit);
    }

    @Override
    public void renew(StoredFit fit) {
        if (!call(connection -> connection
                        .keyCommands()
                        .pExpire(key(fit.id()), settings.ttl().toMillis()))
                .orElse(true)) {
            share(fit);
        }
    }

    private void share(StoredFit fit) {
        byte[] json = format.write(new FitFormat.VersionedFit(FitFormat.VERSION, fit));
        call(connection ->
                connection.stringCommands().pSetEx(key(fit.id()), settings.ttl().toMillis(), json));
    }

    private Optional<StoredFit> read(String id, byte[] json) {
        try {
            FitFormat.VersionedFit entry = format.read(json);
            StoredFit fit = entry.fit();
            // The inputs hold the versions that made the fit, so one from an earlier release keeps its id.
            if (entry.version() == FitFormat.VERSION
                    && fit.id().equals(id)
                    && ContentHash.of(fit.inputs()).equals(id)) {
                return Optional.of(fit);
            }
        } catch (Failure malformed) {
            LOG.debug("The entry for {} is malformed", id, malformed);
        }
        LOG.warn("Redis holds something else than the fit {}, so it is ignored", id);
        count("unreadable");
        return Optional.empty();
    }

    private <T> Optional<T> call(Function<RedisConnection, @Nullable T> command) {
        if (!mayCall()) {
            count("skipped");
            return Optional.empty();
        }
        try (RedisConnection connection = redis.getConnection()) {
            Optional<T> answer = execute(command, connection);
            if (down.getAndSet(false)) {
                LOG.info("Redis answers again");
            }
            return answer;
        } catch (RuntimeException e) {
            // A batch that is stopped interrupts its threads, which says nothing about Redis.
            if (!Thread.currentThread().isInterrupted()) {
                unreachable(e);
            }
            return Optional.empty();
        }
    }

    /** An error that Redis itself sends, such as a full one's for a write, says nothing about the next command. */
    private <T> Optional<T> execute(Function<RedisConnection, @Nullable T> command, RedisConnection connection) {
        try {
            Optional<T> answer = Optional.ofNullable(command.apply(connection));
            count("ok");
            return answer;
        } catch (DataAccessException e) {
            if (!(e.getCause() instanceof RedisCommandExecutionException refusal)) {
                throw e;
            }
            count("failed");
            LOG.warn("Redis refused a command: {}", refusal.getMessage());
            if (refusal instanceof RedisReadOnlyException) {
                // A failover has made this server a replica, and only a new connection finds the new master.
                redis.resetConnection();
            }
            return Optional.empty();
        }
    }

    private boolean mayCall() {
        if (!down.get()) {
            return true;
        }
        long next = nextTry.get();
        return System.nanoTime() - next >= 0 && nextTry.compareAndSet(next, afterPause());
    }

    private void unreachable(RuntimeException cause) {
        count("failed");
        nextTry.set(afterPause());
        if (!down.getAndSet(true)) {
            LOG.warn(
                    "Redis failed, so fits are not shared until it answers: {}",
                    NestedExceptionUtils.getMostSpecificCause(cause).toString());
        }
        // A connection to a host that has vanished looks open for many minutes.
        redis.resetConnection();
    }

    private long afterPause() {
        return System.nanoTime() + settings.redisPause().toNanos();
    }

    private void count(String result) {
        calls.withTag("result", result).increment();
    }

    private static byte[] key(String id) {
        return ("cordillera:fit:v" + FitFormat.VERSION + ":" + id).getBytes(StandardCharsets.US_ASCII);
    }
}
