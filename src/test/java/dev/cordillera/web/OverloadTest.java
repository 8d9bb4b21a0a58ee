package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.service.Caller;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A server with one slot for heavy work, no queue, and room for six open requests. */
@Timeout(120)
class OverloadTest {
    private static Server server;

    private final List<Socket> stalled = new ArrayList<>();

    @BeforeAll
    static void start() {
        server = Server.start(List.of(
                "cordillera.threads=1",
                "cordillera.queue.size=0",
                "cordillera.body-memory=10KB",
                "server.tomcat.threads.max=8",
                "server.tomcat.threads.min-spare=1"));
        server.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void leave() throws IOException {
        for (Socket socket : stalled) {
            socket.close();
        }
        await().until(() -> server.metric("pricing_requests_open") == 0);
        assertThat(server.metric("pricing_body_memory_bytes")).isZero();
    }

    @Test
    void heavyWorkIsRefusedWhileCheapWorkIsPriced() {
        server.bean(ComputeScheduler.class).run(Caller.INTERNAL, execution -> {
            execution.expect(10);
            assertThat(overloaded(server.post(CliquetRequests.CLIQUETS, CliquetRequests.HEAVY)))
                    .contains("queue for long");
            return server.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
        });
    }

    @Test
    void theImpossibleIsRefusedWithoutQueueing() {
        String impossible = CliquetRequests.HEAVY.replace("periods:12", "periods:1200");
        server.bean(ComputeScheduler.class).run(Caller.INTERNAL, execution -> {
            execution.expect(10);
            return server.post(CliquetRequests.CLIQUETS, impossible).problem(422, "WORK_LIMIT", "/method");
        });
    }

    @Test
    void probesAnswerWhenEveryPlaceIsTaken() throws IOException {
        for (int i = 0; i < 6; i++) {
            stalled.add(server.stall(CliquetRequests.CLIQUETS, 1));
        }
        await().until(() -> server.metric("pricing_requests_open") == 6);

        assertThat(overloaded(server.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP)))
                .contains("too many requests are open");
        server.get("/actuator/health/liveness").ok();
        server.get("/actuator/health/readiness").ok();
    }

    @Test
    void largeBodiesShareABudgetThatSmallOnesDoNotNeed() throws IOException {
        stalled.add(server.stall(CliquetRequests.CLIQUETS, 100_000));
        await().until(() -> server.metric("pricing_body_memory_bytes") > 60_000);

        String padded = " ".repeat(100_000) + Server.json(CliquetRequests.CHEAP);
        assertThat(overloaded(server.post(CliquetRequests.CLIQUETS, "application/json", padded)))
                .contains("memory for bodies");
        assertThat(overloaded(server.send(server.posting(CliquetRequests.CLIQUETS, "{}")
                        .header("Content-Encoding", "gzip")
                        .POST(BodyPublishers.ofByteArray(GzipTest.gzip(padded))))))
                .contains("memory for bodies");
        server.post(CliquetRequests.CLIQUETS, CliquetRequests.CHEAP).ok();
    }

    private static String overloaded(HttpAnswer answer) {
        String message = answer.problem(429, "OVERLOADED", "");
        assertThat(answer.headers().firstValueAsLong("Retry-After").orElseThrow())
                .isBetween(1L, 30L);
        return message;
    }
}
