package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.FakeTokenIssuer;
import dev.cordillera.support.PackagedService;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

/** The jar as a cluster runs it: with a key for tokens, the actuator on its own port, and a signal to stop. */
@Timeout(600)
class OperationsIT {
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";
    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
    private static final String AWKWARD = "a\"}\n{\"level\":\"ERROR\"} ${x} {} %n";

    @TempDir
    Path directory;

    @Test
    void itLogsEachValuationAndFinishesWhatIsInFlight() throws Exception {
        int managementPort = ExternalTools.freePort();
        ServiceClient actuator = ServiceClient.at(managementPort);
        try (FakeTokenIssuer issuer = new FakeTokenIssuer();
                PackagedService jar = new PackagedService(
                        directory,
                        JWT + "public-key-location="
                                + issuer.writePublicKey(directory).toUri(),
                        JWT + "audiences=" + FakeTokenIssuer.AUDIENCE,
                        "management.server.port=" + managementPort,
                        "management.server.address=127.0.0.1",
                        "server.tomcat.threads.max=10",
                        "cordillera.warm-up=0s")) {
            String token = "Bearer " + issuer.sign(issuer.claims().subject("desk\n7"), "at+jwt");
            jar.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).problem(401, "UNAUTHORIZED", "");
            jar.get("/actuator/prometheus").problem(404, "NOT_FOUND", "");
            assertProbesOutlastStalledCallers(jar, actuator);
            assertThat(actuator.get("/v1/capabilities").status()).isIn(401, 404);

            ObjectNode trade = ((ObjectNode) Server.json(CliquetRequests.CHEAP)).put("id", AWKWARD);
            HttpAnswer answer = jar.send(jar.posting(CliquetRequests.CLIQUETS, trade.toString())
                    .header("Authorization", token)
                    .header("traceparent", "00-" + TRACE + "-00f067aa0ba902b7-01"));
            assertThat(answer.headers().allValues("X-Trace-Id")).containsExactly(TRACE);
            assertThat(jar.log())
                    .filteredOn(line -> line.has("requestHash"))
                    .singleElement()
                    .satisfies(line -> {
                        assertThat(line.get("requestHash"))
                                .isEqualTo(answer.ok().get("requestHash"));
                        assertThat(Stream.of("product", "model", "method", "traceId", "tradeId", "subject")
                                        .map(field -> line.get(field).stringValue()))
                                .containsExactly("NAPOLEON", "BLACK_SCHOLES", "MONTE_CARLO", TRACE, AWKWARD, "desk?7");
                        assertThat(line.get("durationMs").doubleValue()).isPositive();
                    });

            CompletableFuture<HttpAnswer> inFlight = CompletableFuture.supplyAsync(
                    () -> jar.send(jar.posting(CliquetRequests.CLIQUETS, CliquetRequests.simulation(20_000_000))
                            .header("Authorization", token)));
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(10))
                    .until(() -> actuator.metric("pricing_running{lane=\"long\"}") == 1);
            jar.process().destroy();

            assertThat(inFlight.get().ok().at("/method/paths").intValue()).isEqualTo(20_000_000);
            assertThat(jar.process().waitFor(1, TimeUnit.MINUTES)).isTrue();
            List<String> messages = jar.log().stream()
                    .map(line -> line.get("message").stringValue())
                    .toList();
            assertThat(messages.stream().dropWhile(message -> !message.startsWith("Commencing graceful shutdown")))
                    .anyMatch(message -> message.startsWith("Priced"));
            assertThat(jar.log())
                    .noneMatch(line -> line.get("level").stringValue().equals("ERROR"));
        }
    }

    /** Tomcat waits for the rest even of a refused body, so enough of them hold all the threads of the API's port. */
    private static void assertProbesOutlastStalledCallers(PackagedService jar, ServiceClient actuator)
            throws IOException {
        List<Socket> stalled = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            stalled.add(jar.stall(CliquetRequests.CLIQUETS, 1));
        }
        await().atMost(Duration.ofSeconds(50))
                .until(() -> actuator.metric("pricing_failures_total{code=\"unauthorized\"}") >= 9);
        actuator.send(actuator.request("/actuator/health/readiness").timeout(Duration.ofSeconds(20)))
                .ok();
        for (Socket socket : stalled) {
            socket.close();
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> jar.get("/v1/capabilities").status() == 401);
    }
}
