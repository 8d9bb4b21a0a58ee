package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.Jar;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Requests;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.Answer;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The jar on a 512 MB heap, where running out of memory ends the process. */
@Timeout(600)
class FloodIT {
    private static final int CALLERS = 300;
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
        try (Jar jar = new Jar(directory, "cordillera.threads=2", "cordillera.deadline=20s")) {
            JsonNode before = jar.post(Requests.CLIQUETS, Requests.CHEAP).ok();
            jar.post(Requests.CLIQUETS, underHeston(1024)).ok();
            assertThat(jar.metric(WAITING)).isZero();
            String heavy = underHeston(50_000_000);

            List<Future<Answer>> flood = flood(jar, heavy);
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> jar.metric(WAITING) > 0 || flood.stream().allMatch(Future::isDone));
            jar.get("/actuator/health/liveness").ok();
            jar.get("/actuator/health/readiness").ok();
            assertThat(jar.post(Requests.CLIQUETS, Requests.CHEAP).ok()).isEqualTo(before);
            assertThat(flood).as("the cheap request overtook heavy ones").anyMatch(answer -> !answer.isDone());
            assertThat(statuses(flood)).isSubsetOf(200, 429, 504).contains(429);

            // Each of these is bound to several megabytes, which together would fill the heap many times.
            assertThat(statuses(flood(jar, withLargeMarket(heavy))))
                    .isSubsetOf(200, 429, 504)
                    .contains(429);

            await().atMost(Duration.ofMinutes(1)).until(() -> jar.metric("pricing_requests_open") == 0);
            assertThat(jar.metric("pricing_running{lane=\"long\"}")).isZero();
            assertThat(jar.post(Requests.CLIQUETS, Requests.CHEAP).ok()).isEqualTo(before);
            jar.post(Requests.CLIQUETS, Requests.simulation(100_000)).ok();
            assertThat(jar.log())
                    .noneMatch(line -> line.get("level").stringValue().equals("ERROR"));
        }
    }

    private List<Future<Answer>> flood(Jar jar, String body) {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        return Stream.generate(() -> callers.submit(() -> jar.send(jar.request(Requests.CLIQUETS)
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes))))))
                .limit(CALLERS)
                .toList();
    }

    private static Set<Integer> statuses(List<Future<Answer>> flood) throws ExecutionException, InterruptedException {
        Set<Integer> statuses = new TreeSet<>();
        for (Future<Answer> each : flood) {
            Answer answer = each.get();
            assertThat(answer.headers().firstValue("Retry-After").isPresent()).isEqualTo(answer.status() == 429);
            statuses.add(answer.status());
        }
        return statuses;
    }

    private static String underHeston(int paths) {
        JsonNode request = Server.json(Requests.simulation(paths).replace(Pricing.BLACK_SCHOLES, Pricing.HESTON));
        request.withObject("/method").put("stepsPerYear", 48);
        return request.toString();
    }

    private static String withLargeMarket(String request) {
        String quotes = IntStream.range(0, 40_000)
                .mapToObj(i -> "{\"expiryYears\":1,\"strike\":" + (50 + i / 400.0) + ",\"impliedVolatility\":0.2}")
                .collect(Collectors.joining(","));
        assertThat(request).contains("\"spot\":100");
        return request.replace("\"spot\":100", "\"spot\":100,\"quotes\":[" + quotes + "]");
    }
}
