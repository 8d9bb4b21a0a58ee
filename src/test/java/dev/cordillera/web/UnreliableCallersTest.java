package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cordillera.service.Caller;
import dev.cordillera.service.ComputeScheduler;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Server;
import dev.cordillera.support.ServiceClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Callers that leave or stop reading, on real sockets. There is one slot for heavy work, and little memory for bodies. */
@Timeout(300)
class UnreliableCallersTest {
    private static final String JSON = "application/json";
    private static final String RUNNING = "pricing_running{lane=\"long\"}";
    private static Server server;

    private final List<Socket> callers = new ArrayList<>();

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of("cordillera.threads=1", "cordillera.body-memory=1MB", "cordillera.queue.max-wait=2m"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void leave() throws IOException {
        for (Socket caller : callers) {
            caller.close();
        }
        patiently().until(() -> server.metric("pricing_requests_open") == 0);
        assertThat(server.metric("pricing_running{lane=\"batch\"}")).isZero();
        assertThat(server.metric("pricing_paused_batch_memory_bytes")).isZero();
        assertThat(server.metric("pricing_answer_memory_bytes")).isZero();
        assertThat(server.metric("pricing_failures_total{code=\"internal_server_error\"}"))
                .isZero();
    }

    @Test
    void aPriceStopsWhenItsCallerLeaves() throws IOException {
        String heavy = Server.json(CliquetRequests.HEAVY).toString();
        double paths = server.metric("pricing_paths_total");
        Socket closing = unread(CliquetRequests.CLIQUETS, JSON, heavy);
        patiently().until(() -> server.metric(RUNNING) == 1);
        Socket halfClosing = unread(CliquetRequests.CLIQUETS, JSON, heavy);
        closing.close();
        halfClosing.shutdownOutput();

        assertThat(text(halfClosing)).startsWith("HTTP/1.1 400").contains("CALLER_LEFT");
        patiently().until(() -> server.metric("pricing_failures_total{code=\"caller_left\"}") == 2);
        assertThat(server.metric("pricing_paths_total")).isEqualTo(paths);
    }

    /** A single stray byte is what Tomcat also reports for a closed connection. */
    @ParameterizedTest
    @ValueSource(ints = {1, 40})
    void aPipelinedRequestIsNeitherTakenForLeavingNorLost(int earlyBytes) throws IOException {
        // Its count of path-steps sends it to the long lane, however fast the machine.
        byte[] first = ServiceClient.rawPost(
                CliquetRequests.CLIQUETS + " HTTP/1.1",
                Server.json(CliquetRequests.simulation(12_000_000)).toString());
        byte[] second = ServiceClient.rawPost(
                CliquetRequests.CLIQUETS + " HTTP/1.1\r\nConnection: close",
                Server.json(CliquetRequests.CHEAP).toString());
        Socket caller = new Socket(InetAddress.getLoopbackAddress(), server.port());
        callers.add(caller);

        // Holding the slot keeps the first request waiting until its connection is next polled.
        server.bean(ComputeScheduler.class).run(Caller.INTERNAL, execution -> {
            execution.expect(10);
            write(caller, first, 0, first.length);
            patiently()
                    .pollDelay(Duration.ofMillis(400))
                    .until(() -> server.metric("pricing_queue_depth{lane=\"long\"}") == 1);
            write(caller, second, 0, earlyBytes);
            return 0;
        });
        String firstStatus = new String(caller.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
        write(caller, second, earlyBytes, second.length - earlyBytes);

        assertThat(firstStatus).isEqualTo("HTTP/1.1 200");
        assertThat(text(caller)).containsOnlyOnce("HTTP/1.1 200").contains("\"paths\":1024");
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, LargeRequests.NDJSON})
    void batchesThatAreNotReadBlockNobodyAndLoseNothing(String form) throws IOException {
        String book = LargeRequests.book(200, 0.2, 300, 0.01);
        for (int i = 0; i < 3; i++) {
            unread(LargeRequests.BATCHES, form, book);
        }
        patiently()
                .until(() -> server.metric("pricing_requests_open") == 3
                        && server.metric("pricing_paused_batch_memory_bytes") > 0
                        && server.metric("pricing_running{lane=\"batch\"}") == 0);

        Server.HttpAnswer prompt =
                server.send(server.posting(LargeRequests.BATCHES, book).header("Accept", form));
        server.post(CliquetRequests.CLIQUETS, JSON, Server.json(CliquetRequests.CHEAP) + " ".repeat(5 << 20))
                .ok();

        assertThat(prompt.text()).contains("\"t199\"", "\"failedCount\":0}}");
        // The spaces are heartbeats.
        assertThat(body(callers.get(0)).replace(" ", "").equals(prompt.text().replace(" ", "")))
                .isTrue();
    }

    @Test
    void readersOfOneFitShareItsMemory() throws IOException {
        String request = LargeRequests.calibration(5);
        String id = server.post("/v1/calibrations", JSON, request)
                .ok()
                .get("calibrationId")
                .stringValue();
        String answer = server.get("/v1/calibrations/" + id).text();
        for (int i = 0; i < 3; i++) {
            Socket reader = unread("/v1/calibrations", JSON, request);
            patiently().until(() -> reader.getInputStream().available() > 0);
        }

        assertThat(server.metric("pricing_answer_memory_bytes")).isEqualTo(answer.length());
        assertThat(body(callers.get(2)).equals(answer)).isTrue();
    }

    private Socket unread(String path, String accept, String json) throws IOException {
        Socket caller = server.postUnread(path, accept, json);
        callers.add(caller);
        return caller;
    }

    private static void write(Socket caller, byte[] bytes, int offset, int length) {
        try {
            caller.getOutputStream().write(bytes, offset, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Socket caller) throws IOException {
        return new String(caller.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static String body(Socket caller) throws IOException {
        return text(caller).split("\r\n\r\n", 2)[1];
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(1));
    }
}
