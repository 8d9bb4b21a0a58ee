package dev.cordillera.service.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.cordillera.service.CordilleraProperties;
import java.nio.file.Path;
import java.util.Optional;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** Makes the pool of the database that the settings choose. A pool connects only when it is first used. */
final class ConnectionPools {
    private static final String DEFAULT_DATA_DIR = "cordillera-data";

    /** No connection is held while a trade is priced or an answer is sent, so a few serve any number of threads. */
    private static final int CONNECTIONS = 8;

    /** The longest that a request waits for a connection before it gets a 503. */
    private static final long CONNECTION_WAIT_MILLIS = 3_000;

    private static final long VALIDATION_MILLIS = 1_000;

    /** Times are in milliseconds. */
    private static final String EMBEDDED_SETTINGS =
            // The pool closes the file, after the last request. Failures go to the log, and not to a trace file.
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=20000"
                    // A blob that has been read keeps its space for this long after its row is deleted.
                    + ";LOB_TIMEOUT=10000"
                    // H2's compaction on closing can lose data.
                    + ";MAX_COMPACT_TIME=0";

    private ConnectionPools() {}

    /** None for a replica that has others beside it and no database to share with them. */
    static Optional<HikariDataSource> of(CordilleraProperties properties, Environment environment) {
        String url = environment.getProperty("spring.datasource.url");
        String folder = properties.dataDir();
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName("database");
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        pool.setConnectionTimeout(CONNECTION_WAIT_MILLIS);
        pool.setValidationTimeout(VALIDATION_MILLIS);
        if (StringUtils.hasText(url)) {
            useUrl(pool, url, environment);
        } else if (StringUtils.hasText(folder)) {
            useEmbedded(pool, folder);
        } else if (properties.cache().store() == CordilleraProperties.Store.REDIS) {
            return Optional.empty();
        } else {
            useEmbedded(pool, DEFAULT_DATA_DIR);
        }
        Binder.get(environment).bind("spring.datasource.hikari", Bindable.ofInstance(pool));
        return Optional.of(pool);
    }

    /** A URL that no driver takes does not stop the service: like any other fault of the database, it is logged. */
    private static void useUrl(HikariDataSource pool, String url, Environment environment) {
        pool.setJdbcUrl(url);
        pool.setUsername(environment.getProperty("spring.datasource.username"));
        pool.setPassword(environment.getProperty("spring.datasource.password"));
        if (url.startsWith("jdbc:postgresql:")) {
            configurePostgres(pool);
        }
    }

    private static void configurePostgres(HikariDataSource pool) {
        pool.addDataSourceProperty("ApplicationName", "cordillera");
        // In seconds. Without them, a server that has vanished holds a thread for as long as TCP tries.
        pool.addDataSourceProperty("connectTimeout", "3");
        pool.addDataSourceProperty("loginTimeout", "5");
        pool.addDataSourceProperty("socketTimeout", "20");
        // A replica that vanishes inside a transaction would otherwise keep its job locked.
        pool.setConnectionInitSql("set idle_in_transaction_session_timeout = '15s'");
    }

    private static void useEmbedded(HikariDataSource pool, String folder) {
        pool.setJdbcUrl("jdbc:h2:file:" + Path.of(folder, "cordillera").toAbsolutePath() + EMBEDDED_SETTINGS);
        // H2 closes the file, and gives up its lock, when its last connection is retired.
        pool.setMaxLifetime(0);
    }
}
