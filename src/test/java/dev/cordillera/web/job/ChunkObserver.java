package dev.cordillera.web.job;

import static dev.cordillera.support.JobClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.PackagedService;
import dev.cordillera.support.PostgresServer.PostgresDatabase;
import dev.cordillera.support.ProcessSignals;
import java.io.IOException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Watches chunks in PostgreSQL, so that a test can time a fault and show that it struck. */
final class ChunkObserver {
    private final JdbcClient sql;

    /** The service must have made its tables. A chunk's row goes when it is done, so a trigger keeps each try. */
    ChunkObserver(PostgresDatabase database) {
        sql = database.jdbc();
        sql.sql("""
                create table observed_try (job_id text, tries integer);
                create function observe_try() returns trigger language plpgsql as
                    'begin insert into observed_try values (new.job_id, new.tries); return null; end';
                create trigger observe_try after update on job_chunk
                    for each row when (new.tries > old.tries) execute function observe_try()""").update();
    }

    /** How many times a worker started trades on which a try had been lost. */
    int retries(String job) {
        return count("select count(*) from observed_try where job_id = ? and tries > 1", job);
    }

    int tradesDone(String job) {
        return count("select trades_done from job where id = ?", job);
    }

    /**
     * Stops the replicas with SIGSTOP at a moment when some trades are done, and each replica is pricing a chunk and is
     * in no transaction. They must be all that work on the job, with one thread each.
     */
    void suspendMidChunk(String job, PackagedService... replicas) {
        eventually("each replica is pricing a chunk").until(() -> {
            assertThat(tradesDone(job)).as("trades done before the fault").isLessThan(CliquetBook.TRADES);
            if (tradesDone(job) == 0 || chunksStarted(job) < replicas.length) {
                return false;
            }
            signal("STOP", replicas);
            if (busyConnections() == 0 && chunksStarted(job) == replicas.length) {
                return true;
            }
            resume(replicas);
            return false;
        });
    }

    static void resume(PackagedService... replicas) throws IOException {
        signal("CONT", replicas);
    }

    private static void signal(String signal, PackagedService... replicas) throws IOException {
        for (PackagedService replica : replicas) {
            ProcessSignals.send(signal, replica.process());
        }
    }

    private int chunksStarted(String job) {
        return count("select count(*) from job_chunk where job_id = ? and tries > 0 and first_trade < end_trade", job);
    }

    private int busyConnections() {
        return count("select count(*) from pg_stat_activity where application_name = 'cordillera' and state <> 'idle'");
    }

    private int count(String query, Object... parameters) {
        return sql.sql(query).params(parameters).query(Integer.class).single();
    }
}
