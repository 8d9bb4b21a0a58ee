package dev.cordillera.web.job;

import static dev.cordillera.support.JobClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.FaultInjectingProxy;
import dev.cordillera.support.FaultInjectingProxy.ProxiedPeerState;
import dev.cordillera.support.JobClient;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.PostgresServer;
import dev.cordillera.support.PostgresServer.PostgresDatabase;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A replica whose PostgreSQL crashes, or stops answering. */
@Timeout(600)
class DatabaseOutageIT {
    private static final String[] SETTINGS = {
        "cordillera.warm-up=0s", "cordillera.threads=1", "cordillera.jobs.heartbeat=1s"
    };

    @AutoClose
    private static PostgresServer postgres;

    @AutoClose
    private static FaultInjectingProxy proxy;

    @AutoClose
    private static PackagedService service;

    private static JobClient jobs;
    private static ChunkObserver chunks;
    private static String marketId;
    private static JsonNode price;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        postgres = PostgresServer.start();
        proxy = new FaultInjectingProxy(PostgresServer.HOST, postgres.port());
        PostgresDatabase database = postgres.createDatabase();
        service = PackagedService.quickStart(directory, database.through(proxy).settings(SETTINGS));
        jobs = new JobClient(service);
        jobs.awaitDatabase();
        chunks = new ChunkObserver(database);
        marketId = service.post("/v1/markets", Pricing.MARKET)
                .json()
                .get("marketId")
                .stringValue();
        price = service.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
    }

    @Test
    void aJobOutlivesACrashOfTheDatabase() throws IOException {
        String job = CliquetBook.submit(jobs);
        chunks.suspendMidChunk(job, service);
        postgres.crash();
        try {
            ChunkObserver.resume(service);
            assertPriceOnStoredMarket();
            assertOnlyStorageIsRefused(service, job);
        } finally {
            postgres.restart();
        }

        assertRecovery(job);
    }

    /** The connections that froze never answer again, as when the database has moved to another host. */
    @Test
    void aJobOutlivesFrozenConnections() throws IOException {
        String job = CliquetBook.submit(jobs);
        chunks.suspendMidChunk(job, service);
        proxy.become(ProxiedPeerState.FROZEN);
        try {
            ChunkObserver.resume(service);
            assertPriceOnStoredMarket();
            assertOnlyStorageIsRefused(service, job);
            assertThat(chunks.tradesDone(job)).isLessThan(CliquetBook.TRADES);
        } finally {
            proxy.become(ProxiedPeerState.WELL);
        }

        assertRecovery(job);
    }

    @Test
    void aServiceStartedDuringAnOutageIsReadyAndMakesItsTablesLater(@TempDir Path directory) throws IOException {
        try (FaultInjectingProxy frozen = new FaultInjectingProxy(PostgresServer.HOST, postgres.port())) {
            frozen.become(ProxiedPeerState.FROZEN);
            String[] settings = postgres.createDatabase().through(frozen).settings(SETTINGS);
            try (PackagedService late = PackagedService.quickStart(directory, settings)) {
                assertOnlyStorageIsRefused(late, "00000000-0000-0000-0000-000000000000");
                assertThat(frozen.connections()).isPositive();

                frozen.become(ProxiedPeerState.WELL);
                JobClient lateJobs = new JobClient(late);
                lateJobs.awaitDatabase();
                assertThat(late.metric("jobs_database_up")).isOne();
                assertThat(lateJobs.awaitResults(lateJobs.submit(CliquetBook.SMALL)))
                        .isEqualTo(lateJobs.batch(CliquetBook.SMALL));
            }
        }
    }

    private static void assertPriceOnStoredMarket() {
        String request = CliquetRequests.CHEAP.replace("market:" + Pricing.MARKET, "marketId:'" + marketId + "'");
        assertThat(request).contains(marketId);
        assertThat(service.post(CliquetRequests.CLIQUETS, request).ok()).isEqualTo(price);
    }

    private static void assertOnlyStorageIsRefused(PackagedService replica, String job) {
        replica.get("/v1/jobs/" + job).problem(503, "STORAGE_UNAVAILABLE", "");
        eventually("the gauge shows the outage").until(() -> replica.metric("jobs_database_up") == 0);
        replica.post("/v1/jobs", CliquetBook.SMALL).problem(503, "STORAGE_UNAVAILABLE", "");
        replica.post("/v1/markets", Pricing.MARKET).problem(503, "STORAGE_UNAVAILABLE", "");
        assertThat(replica.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok())
                .isEqualTo(price);
        assertThat(replica.get("/readyz").status()).isEqualTo(200);
        assertThat(replica.get("/actuator/health").status()).isEqualTo(200);
    }

    private static void assertRecovery(String job) {
        assertThat(jobs.awaitResults(job)).isEqualTo(CliquetBook.batchAnswer(jobs));
        assertThat(service.metric("jobs_database_up")).isOne();
        assertThat(service.get("/v1/markets/" + marketId).status()).isEqualTo(200);
    }
}
