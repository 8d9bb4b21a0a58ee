package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.JobClient;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.PostgresServer;
import dev.cordillera.support.PostgresServer.PostgresDatabase;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** An upgrade while jobs run. A replica with another work limit stands for another version of the engine. */
@Timeout(600)
class EngineChangeIT {
    /** More than the 12 heartbeats after which an engine is taken to have gone, and the 2 s between checks. */
    private static final Duration PAST_TAKEOVER = Duration.ofSeconds(15);

    @Test
    void noJobIsPricedByTwoEngines(@TempDir Path directory) throws IOException {
        try (PostgresServer postgres = PostgresServer.start()) {
            PostgresDatabase database = postgres.createDatabase();
            try (PackagedService oldEngine = launch(directory, database, 4_000_000_000L);
                    PackagedService newEngine = launch(directory, database, 3_000_000_000L)) {
                oldEngine.awaitReady();
                newEngine.awaitReady();
                JobClient atOld = new JobClient(oldEngine);
                JobClient atNew = new JobClient(newEngine);
                atOld.awaitDatabase();
                atNew.awaitDatabase();

                // While the old engine lives, the new one only serves its results. This job outlasts the test.
                String read = atOld.submit(
                        CliquetBook.of(5_000, index -> CliquetBook.trade(index, Pricing.HESTON, CliquetBook.PATHS)));
                await().during(PAST_TAKEOVER)
                        .atMost(Duration.ofMinutes(3))
                        .pollInterval(Duration.ofSeconds(1))
                        .untilAsserted(() -> assertThat(atNew.tradesPriced()).isZero());
                atNew.awaitMidJob(read, 1);
                List<String> readSoFar = atNew.results(read);
                assertThat(readSoFar).isNotEmpty();

                String unread = CliquetBook.submit(atOld);
                atNew.awaitMidJob(unread, 10);
                oldEngine.kill();
                assertThat(atNew.state(unread).get("tradesDone").intValue()).isLessThan(CliquetBook.TRADES);

                JsonNode failed = atNew.awaitEnd(read);
                assertThat(failed.get("status").stringValue()).isEqualTo("FAILED");
                assertThat(failed.at("/failure/code").stringValue()).isEqualTo("ENGINE_CHANGED");
                assertThat(atNew.results(read)).startsWith(readSoFar.toArray(String[]::new));

                List<String> results = atNew.awaitResults(unread);
                assertThat(atNew.tradesPriced())
                        .as("the new engine priced every trade itself")
                        .isGreaterThanOrEqualTo(CliquetBook.TRADES);
                assertThat(results).isEqualTo(CliquetBook.batchAnswer(atNew));
            }
        }
    }

    private static PackagedService launch(Path directory, PostgresDatabase database, long workLimit)
            throws IOException {
        return PackagedService.quickLaunch(
                directory,
                database.settings(
                        "cordillera.warm-up=0s",
                        "cordillera.threads=1",
                        "cordillera.jobs.heartbeat=1s",
                        "cordillera.work-limit=" + workLimit));
    }
}
