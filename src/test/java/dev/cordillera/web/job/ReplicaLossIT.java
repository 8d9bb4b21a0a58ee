package dev.cordillera.web.job;

import static dev.cordillera.support.JobClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.JobClient;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.PostgresServer;
import dev.cordillera.support.PostgresServer.PostgresDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two replicas on one PostgreSQL, which die, hang or stop while each is pricing a chunk. */
@Timeout(600)
class ReplicaLossIT {
    @AutoClose
    private static PostgresServer postgres;

    @AutoClose
    private static PackagedService first;

    @AutoClose
    private static PackagedService second;

    private static JobClient atFirst;
    private static JobClient atSecond;
    private static ChunkObserver chunks;
    private static List<String> batch;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        postgres = PostgresServer.start();
        PostgresDatabase database = postgres.createDatabase();
        String[] settings =
                database.settings("cordillera.warm-up=0s", "cordillera.threads=1", "cordillera.jobs.heartbeat=1s");
        first = PackagedService.quickLaunch(directory, settings);
        second = PackagedService.quickLaunch(directory, settings);
        atFirst = new JobClient(first);
        atSecond = new JobClient(second);
        startBoth();
        chunks = new ChunkObserver(database);
        batch = CliquetBook.batchAnswer(atFirst);
    }

    @BeforeEach
    void replaceLostReplicas() throws IOException {
        startBoth();
    }

    private static void startBoth() throws IOException {
        for (PackagedService replica : List.of(first, second)) {
            if (replica.process().isAlive()) {
                ChunkObserver.resume(replica);
            } else {
                replica.relaunch();
            }
        }
        for (PackagedService replica : List.of(first, second)) {
            replica.awaitReady();
            new JobClient(replica).awaitDatabase();
        }
    }

    @Test
    void twoReplicasShareAJob() {
        int firstBefore = atFirst.tradesPriced();
        int secondBefore = atSecond.tradesPriced();
        String job = CliquetBook.submit(atFirst);

        assertThat(atSecond.awaitResults(job)).isEqualTo(batch);
        assertThat(atFirst.results(job)).isEqualTo(batch);
        assertThat(atFirst.tradesPriced() - firstBefore).isBetween(1, CliquetBook.TRADES - 1);
        assertThat(atSecond.tradesPriced() - secondBefore).isBetween(1, CliquetBook.TRADES - 1);
    }

    @Test
    void aJobOutlivesTheReplicaThatAcceptedIt() throws IOException {
        String job = CliquetBook.submit(atFirst);
        chunks.suspendMidChunk(job, first, second);
        first.kill();
        ChunkObserver.resume(second);
        first.relaunch();

        assertThat(atSecond.awaitResults(job)).isEqualTo(batch);
        assertThat(chunks.retries(job)).isPositive();
    }

    @Test
    void aJobOutlivesAllReplicasAndKeepsItsFinishedTrades() throws IOException {
        String job = CliquetBook.submit(atFirst);
        chunks.suspendMidChunk(job, first, second);
        first.kill();
        second.kill();
        startBoth();

        assertThat(atSecond.awaitResults(job)).isEqualTo(batch);
        assertThat(chunks.retries(job)).isGreaterThanOrEqualTo(2);
        assertThat(atFirst.tradesPriced() + atSecond.tradesPriced()).isBetween(1, CliquetBook.TRADES - 1);
    }

    @Test
    void aReplicaThatWasTakenForDeadStoresNoTradeTwice() throws IOException {
        String job = CliquetBook.submit(atFirst);
        chunks.suspendMidChunk(job, first, second);
        ChunkObserver.resume(second);
        eventually("the other replica takes the chunk").until(() -> chunks.retries(job) > 0);
        ChunkObserver.resume(first);

        assertThat(atFirst.awaitResults(job)).isEqualTo(batch);
    }

    /** A start takes about as long as a job, so each replica is replaced during a job of its own. */
    @Test
    void aRollingRestartCountsNoTry() throws IOException {
        for (PackagedService replica : List.of(first, second)) {
            String job = CliquetBook.submit(new JobClient(replica));
            chunks.suspendMidChunk(job, first, second);
            replica.process().destroy();
            ChunkObserver.resume(first, second);
            replica.terminate();
            startBoth();

            assertThat(new JobClient(replica).awaitResults(job)).isEqualTo(batch);
            assertThat(chunks.retries(job)).isZero();
        }
    }
}
