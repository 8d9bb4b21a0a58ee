package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StorageLimitsTest {
    private static final String SMALL = LargeRequests.book(1, 0.2, 0, 0);

    @Test
    void eachCountIsLimitedAndNamesItsSetting() {
        try (Server server = Server.start(List.of(
                "cordillera.markets.max-kept=1", "cordillera.jobs.max-unfinished=1", "cordillera.jobs.max-kept=2"))) {
            String market = server.post("/v1/markets", Pricing.MARKET)
                    .headers()
                    .firstValue("Location")
                    .orElseThrow();
            assertThat(server.post("/v1/markets", Pricing.MARKET).status())
                    .as("the same again")
                    .isEqualTo(201);
            assertThat(server.post("/v1/markets", "{rate:0,assets:[]}").problem(422, "STORAGE_FULL", ""))
                    .contains("cordillera.markets.max-kept");
            JobRequests.delete(server, market);
            assertThat(server.post("/v1/markets", "{rate:0,assets:[]}").status())
                    .isEqualTo(201);

            HttpRequest.Builder first =
                    server.posting("/v1/jobs", JobRequests.endless(1)).header("Idempotency-Key", "first");
            String job = JobRequests.accepted(server.send(first));
            HttpAnswer refused = server.post("/v1/jobs", SMALL);
            assertThat(refused.problem(429, "OVERLOADED", "")).contains("cordillera.jobs.max-unfinished");
            assertThat(refused.headers().firstValue("Retry-After")).isPresent();
            assertThat(JobRequests.accepted(server.send(first)))
                    .as("a repeat needs no room")
                    .isEqualTo(job);

            JobRequests.delete(server, job).ok();
            JobRequests.run(server, SMALL);
            assertThat(server.post("/v1/jobs", SMALL).problem(422, "STORAGE_FULL", ""))
                    .contains("cordillera.jobs.max-kept");
            JobRequests.delete(server, job);
            JobRequests.run(server, SMALL);
            assertThat(server.get("/v1/capabilities")
                            .ok()
                            .at("/limits/storedJobs")
                            .intValue())
                    .isEqualTo(2);
        }
    }

    @Test
    void eachSizeIsLimitedAndNamesItsSetting() {
        try (Server server = Server.start(List.of(
                "cordillera.markets.max-storage=200B",
                "cordillera.jobs.max-storage=10KB",
                "cordillera.jobs.max-result-size=10KB"))) {
            assertThat(server.post("/v1/markets", QuotedMarkets.wide(Pricing.BLACK_SCHOLES, 20, 1))
                            .problem(422, "STORAGE_FULL", ""))
                    .contains("cordillera.markets.max-storage");

            JsonNode failed =
                    JobRequests.ended(server, JobRequests.submit(server, LargeRequests.book(200, 0.2, 200, 0.01)));
            assertThat(failed.get("status").stringValue()).isEqualTo("FAILED");
            assertThat(failed.at("/failure/code").stringValue()).isEqualTo("RESULTS_TOO_LARGE");
            assertThat(server.metric("jobs_ended_total{status=\"failed\"}")).isOne();
            assertThat(server.post("/v1/jobs", SMALL).problem(422, "STORAGE_FULL", ""))
                    .contains("cordillera.jobs.max-storage");
        }
    }

    @Test
    void replicasThatShareRedisKeepNoJobsOfTheirOwn() {
        try (Server server = Server.start(List.of(
                "cordillera.cache.store=redis",
                "spring.data.redis.host=127.0.0.1",
                "spring.data.redis.port=" + ExternalTools.freePort(),
                "cordillera.data-dir="))) {
            for (HttpAnswer answer : List.of(
                    server.post("/v1/jobs", SMALL),
                    server.get("/v1/jobs"),
                    server.post("/v1/markets", Pricing.MARKET))) {
                assertThat(answer.problem(503, "STORAGE_UNAVAILABLE", "")).contains("spring.datasource.url");
            }
            server.post(LargeRequests.BATCHES, SMALL).ok();
            assertThat(server.metric("jobs_database_up")).isNaN();
        }
    }
}
