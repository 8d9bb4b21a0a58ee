package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class JobRoutesTest {
    private static final String SMALL = LargeRequests.book(5, 0.2, 1, 0.01);

    private final Server server = Server.shared();

    @Test
    void aJobIsListedUntilItIsRemoved() {
        HttpAnswer answer = server.post("/v1/jobs", SMALL);
        String job = JobRequests.accepted(answer);
        JsonNode state = JobRequests.ended(server, job);

        assertThat(answer.headers().firstValue("Location")).contains(job);
        assertThat(answer.json().get("status").stringValue()).isEqualTo("QUEUED");
        assertThat(state.get("tradesDone").intValue())
                .isEqualTo(state.get("tradesTotal").intValue())
                .isEqualTo(5);
        assertThat(OffsetDateTime.parse(state.get("expiresAt").stringValue()))
                .isEqualTo(
                        OffsetDateTime.parse(state.get("endedAt").stringValue()).plusDays(7));
        assertThat(server.get("/v1/jobs").ok().at("/jobs/0")).isEqualTo(state);

        assertThat(JobRequests.delete(server, job).status()).isEqualTo(204);
        assertThat(server.get("/v1/jobs").ok().get("jobs")).doesNotContain(state);
        assertNotFound(job);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "00000000-0000-0000-0000-000000000000", "'%20or%201=1--", "%E2%82%AC"})
    void anUnknownIdIsNotFound(String id) {
        assertNotFound("/v1/jobs/" + id);
    }

    private void assertNotFound(String job) {
        for (HttpAnswer answer :
                List.of(server.get(job), server.get(job + "/results"), JobRequests.delete(server, job))) {
            answer.problem(404, "JOB_NOT_FOUND", "");
        }
    }

    @Test
    void readingResumesAfterAnyNumberOfResults() {
        String results = JobRequests.run(server, SMALL) + "/results";
        JsonNode whole = server.get(results).ok();
        List<String> lines = JobRequests.text(server, server.request(results), LargeRequests.NDJSON)
                .lines()
                .toList();

        for (int after = 0; after <= 6; after++) {
            int skipped = Math.min(after, 5);
            JsonNode rest = server.get(results + "?after=" + after).ok();
            assertThat(rest.get("results"))
                    .containsExactlyElementsOf(
                            whole.get("results").valueStream().skip(skipped).toList());
            assertThat(rest.get("totals")).isEqualTo(whole.get("totals"));
            assertThat(JobRequests.text(server, server.request(results + "?after=" + after), LargeRequests.NDJSON)
                            .lines())
                    .containsExactlyElementsOf(lines.subList(skipped, 6));
        }
        assertThat(JobRequests.text(server, server.request(results + "?after=4"), JobRequests.CSV))
                .contains("\"t4\"", "\"END\"")
                .doesNotContain("\"t3\"");
        for (String bad : List.of("-1", "1.5", "x", "100001", "9".repeat(30))) {
            server.get(results + "?after=" + bad).problem(400, "INVALID_INPUT", "/after");
        }
        assertThat(server.get(results + "?afer=1").problem(400, "INVALID_INPUT", "/afer"))
                .contains("after");
    }

    @Test
    void anUnfinishedJobGivesItsLeadingResultsAndCancellingStopsItsTrades() {
        String job = JobRequests.submit(
                server,
                LargeRequests.batch(
                        LargeRequests.entries(4, i -> JobRequests.simulated(i, i == 1 ? 250_000_000 : 1024)), ""));
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() ->
                            server.get(job + "/results").ok().get("results").size() == 1);
            assertThat(server.get(job).ok().get("status").stringValue()).isEqualTo("RUNNING");
        } finally {
            assertThat(JobRequests.delete(server, job).ok().get("status").stringValue())
                    .isEqualTo("CANCELLED");
        }

        JsonNode leading = server.get(job + "/results").ok();
        assertThat(leading.propertyNames()).containsExactly("results");
        assertThat(leading.get("results"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("id").stringValue()).isEqualTo("t0"));
        assertThat(server.get(job + "/results?after=2").ok().get("results")).isEmpty();
        assertThat(JobRequests.text(server, server.request(job + "/results"), LargeRequests.NDJSON)
                        .lines())
                .hasSize(1);
        assertThat(JobRequests.text(server, server.request(job + "/results"), JobRequests.CSV))
                .contains("\"t0\"")
                .doesNotContain("TOTAL", "\"END\"")
                .endsWith("\r\n");

        double priced = server.metric("pricing_paths_total");
        await().atMost(Duration.ofMinutes(2)).until(() -> server.metric("pricing_running{lane=\"long\"}") == 0);
        assertThat(server.metric("pricing_paths_total") - priced)
                .as("the long trade never finished")
                .isLessThan(1e6);
    }

    @Test
    void aShortJobTakesItsTurnsBesideALongOne() {
        String longJob = JobRequests.submit(
                server, LargeRequests.batch(LargeRequests.entries(20_000, i -> JobRequests.simulated(i, 1 << 19)), ""));
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> server.get(longJob).ok().get("tradesDone").intValue() > 0);
            JobRequests.run(server, SMALL);
            await().atMost(Duration.ofMinutes(1)).until(() -> server.metric("jobs_chunks_waiting") > 10);

            assertThat(server.get(longJob).ok().get("status").stringValue()).isEqualTo("RUNNING");
            assertThat(server.metric("jobs_oldest_age_seconds")).isPositive();
        } finally {
            JobRequests.delete(server, longJob);
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> server.metric("jobs_chunks_waiting") + server.metric("jobs_chunks_running") == 0);
    }

    @Test
    void oneKeyGivesOneJobHoweverManySendItAtOnce() {
        String key = UUID.randomUUID().toString();
        List<CompletableFuture<String>> sent = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> JobRequests.accepted(submit(SMALL, key)), work -> new Thread(work).start()))
                .limit(8)
                .toList();

        assertThat(sent.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(JobRequests.accepted(submit(SMALL, key + "2")))
                .isNotEqualTo(sent.get(0).join());
    }

    @Test
    void aKeyIsRefusedForAnotherRequestUntilItsJobIsRemoved() {
        String key = UUID.randomUUID().toString();
        String job = JobRequests.accepted(submit(SMALL, key));
        String other = LargeRequests.book(5, 0.21, 1, 0.01);

        for (String changed : List.of(other, LargeRequests.book(5, 0.2, 1, 0.02), SMALL.replace("0.03", "0.04"))) {
            assertThat(submit(changed, key).problem(422, "IDEMPOTENCY_KEY_REUSED", ""))
                    .contains(job.substring("/v1/jobs/".length()));
        }
        JobRequests.ended(server, job);
        JobRequests.delete(server, job);
        assertThat(JobRequests.accepted(submit(other, key))).isNotEqualTo(job);
        assertThat(submit(SMALL, "k".repeat(256)).problem(400, "INVALID_INPUT", ""))
                .contains("Idempotency-Key", "255");
    }

    @Test
    void aJobAndItsKeyOutliveItsStoredMarket() {
        String key = UUID.randomUUID().toString();
        ObjectNode book = (ObjectNode) Server.json(SMALL.replace("0.03", "0.0317"));
        JsonNode batch = server.post(LargeRequests.BATCHES, book).ok();
        String market = server.post("/v1/markets", book.remove("market"))
                .json()
                .get("marketId")
                .stringValue();
        String named = book.put("marketId", market).toString();

        String job = JobRequests.accepted(submit(named, key));
        assertThat(JobRequests.delete(server, "/v1/markets/" + market).status()).isEqualTo(204);
        JobRequests.ended(server, job);

        assertThat(server.get(job + "/results").ok()).isEqualTo(batch);
        assertThat(JobRequests.accepted(submit(named, key))).isEqualTo(job);
        server.post("/v1/jobs", named).problem(404, "MARKET_NOT_FOUND", "/marketId");
    }

    @Test
    void whatABatchRefusesWholeIsRefusedAtOnce() {
        for (String terms : List.of(
                "valueAtRisk:{levels:[0.99]}", "scenarios:[{name:'s',assets:['B'],spotShift:0.1}]", "trade:[]")) {
            String book = "{market:%s,trades:[],%s}".formatted(Pricing.MARKET, terms);
            HttpAnswer batch = server.post(LargeRequests.BATCHES, book);

            assertThat(batch.status()).isBetween(400, 499);
            assertThat(server.post("/v1/jobs", book).json()).isEqualTo(batch.json());
        }
        assertThat(server.post("/v1/jobs", LargeRequests.book(20_001, 0.2, 5_000, 0.01))
                        .problem(400, "INVALID_INPUT", "/trades"))
                .contains("100000000", "split");
    }

    /** Fits and surfaces are kept with the job's prepared market. A chunk that prepared its own would look the fit up again. */
    @Test
    void aFitIsLookedUpOnceForAllChunks() {
        String trades = LargeRequests.entries(
                40,
                i -> "{id:'%d',contract:%s,model:{type:'FIT_TO_QUOTES',family:'HESTON'}}"
                        .formatted(i, QuotedMarkets.european("CALL", 90 + i, 1)));
        try (Server oneThread = Server.start(List.of("cordillera.threads=1"))) {
            JobRequests.run(
                    oneThread,
                    "{market:%s,trades:[%s]}".formatted(QuotedMarkets.wide(Pricing.HESTON, 7, 0.5, 1), trades));

            assertThat(oneThread.metric("jobs_chunk_duration_seconds_count")).isGreaterThan(1);
            assertThat(oneThread.metric("calibration_cache_requests_total{result=\"miss\"}"))
                    .isOne();
            assertThat(oneThread.metric("calibration_cache_requests_total{result=\"hit\"}"))
                    .isZero();
        }
    }

    private HttpAnswer submit(String book, String key) {
        return server.send(server.posting("/v1/jobs", book).header("Idempotency-Key", key));
    }
}
