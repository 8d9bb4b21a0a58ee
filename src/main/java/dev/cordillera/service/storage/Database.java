package dev.cordillera.service.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.cordillera.service.CordilleraProperties;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.Assert;

/**
 * The database, which may be missing or down. It is opened, migrated and then watched in the background, so the service starts and
 * prices without it. While it is down, all work on it is refused at once as {@link StorageUnavailable}.
 */
@Component
public class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    private static final int PROBE_SECONDS = 2;

    /** How long a request that comes just after the start waits for the database to be opened. */
    private static final int OPENING_SECONDS = 20;

    private final HikariDataSource pool;
    private final boolean configured;
    private final boolean embedded;
    private final JdbcClient sql;
    private final TransactionTemplate transactions;
    private final List<Consumer<Boolean>> listeners = new CopyOnWriteArrayList<>();
    private final Object quotaQueue = new Object();
    private final CountDownLatch firstProbe = new CountDownLatch(1);
    private final ScheduledExecutorService prober =
            Executors.newSingleThreadScheduledExecutor(BasicThreadFactory.builder()
                    .namingPattern("database-probe")
                    .daemon(true)
                    .build());

    private volatile boolean migrated;
    private volatile boolean up;
    private String lastFault = "";

    Database(CordilleraProperties properties, Environment environment, MeterRegistry meters) {
        Optional<HikariDataSource> chosen = ConnectionPools.of(properties, environment);
        pool = chosen.orElseGet(HikariDataSource::new);
        configured = chosen.isPresent();
        embedded = configured && pool.getJdbcUrl().startsWith("jdbc:h2:");
        sql = JdbcClient.create(pool);
        transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
        Gauge.builder("jobs.database.up", () -> isExpected() ? (up ? 1 : 0) : Double.NaN)
                .description("Whether this replica reaches its database; NaN if it has none")
                .register(meters);
    }

    /** The time, as it is stored. */
    public static OffsetDateTime now() {
        return OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS);
    }

    /**
     * H2 keeps a bytea inside its row, and copies it into the undo log when the row is deleted. Removing one large job can then exhaust
     * the heap, and damage the file. It keeps a blob apart, and never copies it.
     */
    public static FluentConfiguration migrations(DataSource database, boolean embedded) {
        return Flyway.configure().dataSource(database).placeholders(Map.of("largeBinary", embedded ? "blob" : "bytea"));
    }

    @EventListener(ApplicationStartedEvent.class)
    void open() {
        if (configured) {
            Future<?> unused = prober.scheduleWithFixedDelay(this::probe, 0, PROBE_SECONDS, TimeUnit.SECONDS);
        } else {
            LOG.info(
                    "Stored markets and jobs are off, since replicas can share them only through spring.datasource.url");
            firstProbe.countDown();
        }
    }

    private void probe() {
        boolean was = up;
        try {
            try (Connection connection = pool.getConnection()) {
                Assert.state(connection.isValid(PROBE_SECONDS), "the connection gave no answer");
            }
            if (!migrated) {
                migrations(pool, embedded).load().migrate();
                migrated = true;
            }
            up = true;
            lastFault = "";
            if (!was) {
                LOG.info(
                        "Stored markets and jobs use {}",
                        embedded ? StringUtils.substringBefore(pool.getJdbcUrl(), ";") : "PostgreSQL");
            }
        } catch (SQLException | RuntimeException e) {
            up = false;
            // Without its digits, which count milliseconds and so differ at each probe.
            String fault = rootCause(e).replaceAll("\\d", "");
            if (!fault.equals(lastFault)) {
                lastFault = fault;
                LOG.warn("Stored markets and jobs answer 503 until the database can be used: {}", rootCause(e));
            }
        }
        if (up != was) {
            listeners.forEach(listener -> listener.accept(up));
        }
        firstProbe.countDown();
    }

    /** Tells the listener each time that the database comes up, with true, or goes down. */
    public void onChange(Consumer<Boolean> listener) {
        listeners.add(listener);
    }

    /** A deployment whose embedded file has never opened is taken to do without one. */
    private boolean isExpected() {
        return migrated || (configured && !embedded);
    }

    /** For a library that runs statements of its own. They join the current thread's transaction, if it has one. */
    public DataSource dataSource() {
        return new TransactionAwareDataSourceProxy(pool);
    }

    /** Runs statements that each commit alone. */
    public <T> T query(Function<JdbcClient, T> work) {
        awaitFirstProbe();
        if (!up) {
            throw unavailable();
        }
        try {
            return work.apply(sql);
        } catch (DataAccessException | TransactionException e) {
            LOG.warn("A statement failed: {}", rootCause(e));
            throw unavailable();
        }
    }

    public <T> T transaction(Function<JdbcClient, T> work) {
        return query(statements -> transactions.execute(status -> work.apply(statements)));
    }

    /** A transaction that must outlive this process, since a caller will be told of it. */
    public <T> T durableTransaction(Function<JdbcClient, T> work) {
        T result = transaction(work);
        syncToDisk();
        return result;
    }

    /** A durable transaction that checks a quota and then stores. Only one runs at a time, on all replicas together. */
    public <T> T quotaTransaction(Function<JdbcClient, T> work) {
        // Those of this replica queue here, where they hold no connection that a heartbeat needs.
        synchronized (quotaQueue) {
            return durableTransaction(statements -> {
                statements
                        .sql("select id from quota_lock for update")
                        .query(Integer.class)
                        .single();
                return work.apply(statements);
            });
        }
    }

    /** Returns once all that has been committed is on disk. PostgreSQL does that in the commit, but H2 up to a second later. */
    public void syncToDisk() {
        if (embedded) {
            query(statements -> statements.sql("checkpoint sync").update());
        }
    }

    /** A short statement that a price waits for. It gives up on a silent server within seconds, long before others would. */
    public <T> T quickQuery(Function<JdbcClient, T> work) {
        return query(unused -> {
            try (Connection connection = pool.getConnection()) {
                connection.setNetworkTimeout(Runnable::run, (int) TimeUnit.SECONDS.toMillis(PROBE_SECONDS));
                return work.apply(JdbcClient.create(new SingleConnectionDataSource(connection, true)));
            } catch (SQLException e) {
                throw new DataAccessResourceFailureException("no connection", e);
            }
        });
    }

    private void awaitFirstProbe() {
        try {
            boolean unused = firstProbe.await(OPENING_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable();
        }
    }

    private StorageUnavailable unavailable() {
        if (isExpected()) {
            return new StorageUnavailable(
                    "the database does not answer; send the request again later. Jobs that were accepted"
                            + " go on when it is back. If this lasts, check spring.datasource.url or cordillera.data-dir, and the service's log");
        }
        return new StorageUnavailable(
                "stored markets and jobs need a database, and "
                        + (configured
                                ? "the embedded one could not be opened: its folder is read-only, or another copy of the service uses it"
                                : "replicas that share Redis cannot each use an embedded one")
                        + "; set spring.datasource.url to a PostgreSQL database or, for a single replica, cordillera.data-dir to a folder of its own");
    }

    private static String rootCause(Exception thrown) {
        return NestedExceptionUtils.getMostSpecificCause(thrown).toString();
    }

    @Override
    public void close() {
        prober.shutdown();
        up = false;
        pool.close();
    }
}
