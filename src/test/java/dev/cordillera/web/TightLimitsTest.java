package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.failure.InvalidInput;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.Server;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.Order;

/** A server with a short deadline, a small body limit, a warm-up and a filter that fails. */
class TightLimitsTest {
    private static Server server;
    private static String metricsWhenReady;

    @BeforeAll
    static void start() {
        server = Server.start(
                List.of(
                        "cordillera.deadline=50ms",
                        "cordillera.max-body-size=2KB",
                        "cordillera.warm-up=500ms",
                        "logging.level.org.apache.catalina=off",
                        "logging.level.dev.cordillera.web.problem=off"),
                FailingFilter.class);
        metricsWhenReady = server.get("/actuator/prometheus").text();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void warmingUpLeavesNoTrace() {
        assertThat(server.get("/actuator/health/readiness").ok().get("status").stringValue())
                .isEqualTo("UP");
        assertThat(metricsWhenReady)
                .contains("pricing_paths_total 0.0")
                .doesNotContain("pricing_duration", "calibration_duration", "warm-up");
    }

    @Test
    void aLongRunIsStoppedAtTheDeadline() {
        server.post(CliquetRequests.CLIQUETS, CliquetRequests.HEAVY).problem(504, "DEADLINE_EXCEEDED", "");
    }

    @Test
    void aChunkedBodyIsCutOffAtTheLimit() {
        byte[] body = ("{" + " ".repeat(100_000) + "}").getBytes(StandardCharsets.US_ASCII);
        server.send(server.request("/v1/calibrations")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))
                .problem(413, "TOO_LARGE", "");
    }

    @Test
    void capabilitiesReportTheLimitsInForce() {
        assertThat(server.get("/v1/capabilities").ok().get("limits").toString())
                .contains("\"bodyBytes\":2048", "\"deadlineSeconds\":0.05");
    }

    @Test
    void whatAFilterThrowsOrSendsIsAProblem() {
        server.get("/sent").problem(401, "UNAUTHORIZED", "");
        server.get("/refused").problem(400, "INVALID_INPUT", "/x");
        assertThat(server.get("/broken").problem(500, "INTERNAL_SERVER_ERROR", ""))
                .doesNotContain("secret");
    }

    @Order(0)
    static class FailingFilter implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            switch (((HttpServletRequest) request).getRequestURI()) {
                case "/sent" -> ((HttpServletResponse) response).sendError(401);
                case "/refused" -> throw new InvalidInput("/x", "is wrong");
                case "/broken" -> throw new IllegalStateException("secret");
                default -> chain.doFilter(request, response);
            }
        }
    }
}
