package dev.cordillera.web.job;

import static dev.cordillera.support.JobClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.JobClient;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.Pricing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The default database, a file under {@code cordillera.data-dir}, and deployments in which it cannot be used. */
@Timeout(600)
class EmbeddedDatabaseIT {
    private static final String NO_WARM_UP = "cordillera.warm-up=0s";
    private static final String RUNNING_TRADES = "pricing_running{lane=\"long\"}";

    @TempDir
    private Path directory;

    @Test
    void aJobOutlivesAKillJustAfterItIsAcceptedAndAnotherHalfWay() throws IOException {
        try (PackagedService service = PackagedService.quickStart(
                directory, NO_WARM_UP, "cordillera.threads=1", "cordillera.jobs.heartbeat=1s")) {
            JobClient jobs = new JobClient(service);
            jobs.awaitDatabase();
            String fit = CliquetBook.fit(jobs);
            String job = CliquetBook.submit(jobs);
            service.kill();

            service.restart();
            jobs.awaitDatabase();
            jobs.awaitMidJob(job, CliquetBook.TRADES / 2);
            service.kill();

            service.restart();
            List<String> results = jobs.awaitResults(job);
            assertThat(jobs.tradesPriced()).isBetween(1, CliquetBook.TRADES - 1);
            assertThat(service.get("/v1/calibrations/" + fit).status())
                    .as("only the job still has the fit")
                    .isEqualTo(404);
            assertThat(results).isEqualTo(CliquetBook.batchAnswer(jobs));
        }
    }

    /** Otherwise a trade that kills its process at once would never be given up. */
    @Test
    void aTryIsOnDiskBeforeItsTradeRuns() throws IOException {
        try (PackagedService service = PackagedService.quickStart(directory, NO_WARM_UP)) {
            JobClient jobs = new JobClient(service);
            jobs.awaitDatabase();
            // The first scrape and the first job are slow, and would give H2 time to write of its own accord.
            jobs.awaitResults(jobs.submit(CliquetBook.SMALL));
            assertThat(service.metric(RUNNING_TRADES)).isZero();
            jobs.submit(CliquetBook.of(1, index -> CliquetBook.trade(index, Pricing.HESTON, CliquetBook.SLOW_PATHS)));
            eventually("the trade runs")
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> service.metric(RUNNING_TRADES) > 0);
            service.kill();
        }

        JdbcClient file =
                JdbcClient.create(new DriverManagerDataSource("jdbc:h2:file:" + directory.resolve("data/cordillera")));
        assertThat(file.sql("select tries from job_chunk").query(Integer.class).list())
                .containsExactly(1);
    }

    @Test
    void aSecondCopyInOneFolderPricesAndTakesTheFileWhenTheFirstHasGone() throws IOException {
        try (PackagedService first = PackagedService.quickStart(directory, NO_WARM_UP)) {
            JobClient atFirst = new JobClient(first);
            atFirst.awaitDatabase();
            String job = atFirst.submit(CliquetBook.SMALL);
            List<String> results = atFirst.awaitResults(job);
            try (PackagedService second = PackagedService.quickStart(directory, NO_WARM_UP)) {
                assertPricesWithoutStorage(second);
                assertThat(atFirst.results(job)).isEqualTo(results);

                first.terminate();
                JobClient atSecond = new JobClient(second);
                atSecond.awaitDatabase();
                assertThat(atSecond.results(job)).isEqualTo(results);
                assertThat(atSecond.awaitResults(atSecond.submit(CliquetBook.SMALL)))
                        .isEqualTo(results);
            }
        }
    }

    /** A path below a file stands for a read-only root, since permissions do not bind root. */
    @Test
    void aServiceThatCannotMakeItsFolderPrices() throws IOException {
        Path impossible = Files.createFile(directory.resolve("file")).resolve("data");
        try (PackagedService service =
                PackagedService.quickStart(directory, NO_WARM_UP, "cordillera.data-dir=" + impossible)) {
            assertPricesWithoutStorage(service);
        }
    }

    private static void assertPricesWithoutStorage(PackagedService service) {
        assertThat(List.of(
                        service.post("/v1/jobs", CliquetBook.SMALL),
                        service.get("/v1/jobs"),
                        service.post("/v1/markets", Pricing.MARKET)))
                .allSatisfy(answer -> assertThat(answer.problem(503, "STORAGE_UNAVAILABLE", ""))
                        .contains("spring.datasource.url"));
        assertThat(service.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).status())
                .isEqualTo(200);
        assertThat(new JobClient(service).batch(CliquetBook.SMALL))
                .last()
                .asString()
                .contains("\"failedCount\":0");
        assertThat(service.get("/readyz").status()).isEqualTo(200);
        assertThat(service.get("/actuator/health").status()).isEqualTo(200);
    }
}
