package dev.cordillera.web;

import static dev.cordillera.support.LargeRequests.BATCHES;
import static dev.cordillera.support.LargeRequests.entries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The jar on a 512 MB heap, where running out of memory ends the process. */
@Timeout(600)
class FloodIT {
    private static final int CALLERS = 300;
    private static final String JSON = "application/json";
    private static final String QUIET = "logging.level.dev.cordillera.valuations=warn";
    private static final String WAITING = "pricing_queue_depth{lane=\"long\"}";

    @TempDir
    Path directory;

    private final ExecutorService callers = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        callers.shutdownNow();
    }

    @Test
    void aFloodGetsOnlyPricesRefusalsAndDeadlines() throws Exception {
        try (PackagedService jar = new PackagedService(directory, "cordillera.threads=2", "cordillera.deadline=20s")) {
            JsonNode before =
                    jar.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
            jar.post(CliquetRequests.CLIQUETS, underHeston(1024)).ok();
            assertThat(jar.metric(WAITING)).isZero();
            String heavy = underHeston(50_000_000);

            List<Future<HttpAnswer>> flood = flood(jar, heavy);
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> jar.metric(WAITING) > 0 || flood.stream().allMatch(Future::isDone));
            jar.get("/actuator/health/liveness").ok();
            jar.get("/actuator/health/readiness").ok();
            assertThat(jar.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok())
                    .isEqualTo(before);
            assertThat(flood).as("the cheap request overtook heavy ones").anyMatch(answer -> !answer.isDone());
            assertThat(statuses(flood)).isSubsetOf(200, 429, 504).contains(429);

            // Each of these is bound to several megabytes, which together would fill the heap many times.
            assertThat(statuses(flood(jar, withLargeMarket(heavy))))
                    .isSubsetOf(200, 429, 504)
                    .contains(429);

            // So would the fixings that each of these resolves, though their bodies are short.
            assertThat(statuses(flood(jar, onStoredHistory(jar, heavy))))
                    .isSubsetOf(200, 429, 504)
                    .contains(429);

            await().atMost(Duration.ofMinutes(1)).until(() -> jar.metric("pricing_requests_open") == 0);
            assertThat(jar.metric("pricing_running{lane=\"long\"}")).isZero();
            assertThat(jar.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok())
                    .isEqualTo(before);
            jar.post(CliquetRequests.CLIQUETS, CliquetRequests.simulation(100_000))
                    .ok();
            assertNoErrorWasLogged(jar);
        }
    }

    @Test
    void largeBooksAndFitsNeitherEndNorBlockTheService() throws Exception {
        try (PackagedService jar =
                new PackagedService(directory, "cordillera.threads=2", "cordillera.warm-up=0s", QUIET)) {
            String smallBook = LargeRequests.book(1, 0.2, 0, 0);
            // The second book's scenarios all fail.
            for (String book :
                    List.of(LargeRequests.book(2000, 0.2, 500, 0.01), LargeRequests.book(200, 0.2, 5000, -1))) {
                try (Socket lines = jar.postUnread(BATCHES, LargeRequests.NDJSON, book);
                        Socket whole = jar.postUnread(BATCHES, JSON, book)) {
                    await().atMost(Duration.ofMinutes(1))
                            .until(() -> lines.getInputStream().available() > 0
                                    && whole.getInputStream().available() > 0
                                    && jar.metric("pricing_running{lane=\"batch\"}") == 0);
                    jar.post(BATCHES, JSON, smallBook).ok();
                    jar.post(CliquetRequests.CLIQUETS, JSON, Server.json(CliquetRequests.CHEAP) + " ".repeat(40 << 20))
                            .ok();
                    assertThat(jar.metric("pricing_paused_batch_memory_bytes")).isPositive();
                }
            }

            jar.post(BATCHES, JSON, LargeRequests.batch(entries(400_000, i -> "{}"), ""))
                    .problem(400, "INVALID_INPUT", "/trades");
            assertThat(jar.post(BATCHES, JSON, LargeRequests.book(100_000, 20, 0, 0))
                            .text())
                    .endsWith("\"failedCount\":100000}}");
            // Every list is within its limit, but 10 million strings would fill the heap.
            String assets = entries(2000, i -> '"' + Integer.toHexString(i) + '"');
            jar.post(
                            BATCHES,
                            JSON,
                            LargeRequests.batch(
                                    "", entries(5000, i -> "{\"name\":\"s" + i + "\",\"assets\":[" + assets + "]}")))
                    .problem(413, "TOO_LARGE", "");

            String fit = "/v1/calibrations/"
                    + jar.post("/v1/calibrations", JSON, LargeRequests.calibration(50))
                            .ok()
                            .get("calibrationId")
                            .stringValue();
            int length = jar.get(fit).text().length();
            for (Future<Integer> reader :
                    callers.invokeAll(Collections.<Callable<Integer>>nCopies(120, () -> bytesOf(jar, fit)))) {
                assertThat(reader.get()).isEqualTo(length);
            }

            jar.post(BATCHES, JSON, smallBook).ok();
            assertNoErrorWasLogged(jar);
        }
    }

    @Test
    void greeksOfTheLargestBasketArePricedOrRefusedWithinTheHeap() throws IOException {
        String names = entries(100, i -> "{name:'A" + i + "',spot:100}");
        String marginals = entries(100, i -> "{asset:'A" + i + "',model:{type:'BLACK_SCHOLES',volatility:0.2}}");
        String correlation = entries(100, i -> "[" + entries(100, j -> i == j ? "1" : "0.3") + "]");
        String request = "{contract:{type:'ANNAPURNA',schedule:{type:'UNIFORM',endYears:10,periods:10000},"
                + "lowerBarrier:0.3,coupon:1,strike:1,notional:1},market:{rate:0.03,assets:[" + names + "]},"
                + "model:{type:'BASKET',marginals:[" + marginals + "],correlation:[" + correlation + "]},"
                + "method:{type:'MONTE_CARLO',paths:256},greeks:['%s']}";
        try (PackagedService jar = new PackagedService(directory, "cordillera.threads=2", "cordillera.warm-up=0s")) {
            jar.post(PriceRoutes.MOUNTAIN_RANGES, request.formatted("CORRELATION"))
                    .problem(422, "WORK_LIMIT", "/greeks");
            assertThat(jar.post(PriceRoutes.MOUNTAIN_RANGES, request.formatted("VEGA"))
                            .status())
                    .isIn(200, 422);
            jar.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
        }
    }

    /** Keeps none of the answer, since all the readers' copies would fill the tests' own heap. */
    private static int bytesOf(PackagedService jar, String path) throws IOException {
        try (InputStream answer = jar.request(path)
                .build()
                .uri()
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()) {
            return (int) answer.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static void assertNoErrorWasLogged(PackagedService jar) throws IOException {
        assertThat(jar.log()).noneMatch(line -> line.get("level").stringValue().equals("ERROR"));
    }

    private List<Future<HttpAnswer>> flood(PackagedService jar, String body) {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        return Stream.generate(() -> callers.submit(() -> jar.send(jar.request(CliquetRequests.CLIQUETS)
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes))))))
                .limit(CALLERS)
                .toList();
    }

    private static Set<Integer> statuses(List<Future<HttpAnswer>> flood)
            throws ExecutionException, InterruptedException {
        Set<Integer> statuses = new TreeSet<>();
        for (Future<HttpAnswer> each : flood) {
            HttpAnswer answer = each.get();
            assertThat(answer.headers().firstValue("Retry-After").isPresent()).isEqualTo(answer.status() == 429);
            statuses.add(answer.status());
        }
        return statuses;
    }

    private static String underHeston(int paths) {
        JsonNode request =
                Server.json(CliquetRequests.simulation(paths).replace(Pricing.BLACK_SCHOLES, Pricing.HESTON));
        request.withObject("/method").put("stepsPerYear", 48);
        return request.toString();
    }

    private static String withLargeMarket(String request) {
        String quotes = entries(
                40_000, i -> "{\"expiryYears\":1,\"strike\":" + (50 + i / 400.0) + ",\"impliedVolatility\":0.2}");
        assertThat(request).contains("\"spot\":100");
        return request.replace("\"spot\":100", "\"spot\":100,\"quotes\":[" + quotes + "]");
    }

    private static String onStoredHistory(PackagedService jar, String request) {
        String fixings = entries(2_000, day -> "{fixingYears:" + -(day + 1) / 365.0 + ",price:100}");
        String assets = entries(50, i -> "{name:'A" + i + "',spot:100,fixings:[" + fixings + "]}");
        JsonNode id = jar.post("/v1/markets", "{rate:0.03,assets:[" + assets + "]}")
                .json()
                .required("marketId");
        ObjectNode named = ((ObjectNode) Server.json(request)).without("market");
        named.withObject("/contract").put("underlying", "A0");
        return named.set("marketId", id).toString();
    }
}
