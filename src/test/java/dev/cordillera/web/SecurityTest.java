package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import dev.cordillera.support.CliquetRequests;
import dev.cordillera.support.FakeTokenIssuer;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SecurityTest {
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";
    private static final String ROUTE = "/v1/capabilities";

    private static FakeTokenIssuer issuer;
    private static Server server;
    private static HttpAnswer whileIssuerWasDown;

    @BeforeAll
    static void start() throws IOException, JOSEException {
        issuer = new FakeTokenIssuer();
        issuer.answering(false);
        server = Server.start(
                List.of(JWT + "issuer-uri=" + issuer.uri(), JWT + "audiences=" + FakeTokenIssuer.AUDIENCE));
        whileIssuerWasDown = call(issuer.claims());
        issuer.answering(true);
    }

    @AfterAll
    static void stop() {
        server.close();
        issuer.close();
    }

    @Test
    void aGoodTokenOfEitherTypeIsTaken() throws JOSEException {
        assertThat(call(issuer.claims()).headers().firstValue("Set-Cookie")).isEmpty();
        for (String type : List.of("JWT", "at+jwt")) {
            server.send(server.posting("/v1/cliquets/price", CliquetRequests.CHEAP)
                            .header("Authorization", "Bearer " + issuer.sign(issuer.claims(), type)))
                    .ok();
        }
    }

    @Test
    void everyRouteNeedsAToken() {
        List<String> routes =
                new ArrayList<>(server.get("/v3/api-docs").ok().get("paths").propertyNames());
        assertThat(routes).contains(ROUTE);
        routes.addAll(List.of("/v1", "/v1/nothing", "/%761/capabilities"));
        for (String route : routes) {
            String path = route.replaceAll("\\{.*}", "x");
            for (HttpAnswer answer : List.of(server.get(path), server.post(path, "{}"))) {
                answer.problem(401, "UNAUTHORIZED", "");
                assertThat(answer.headers().allValues("WWW-Authenticate")).containsExactly("Bearer");
            }
        }
    }

    @Test
    void probesAndMetricsNeedNone() {
        for (String path : List.of("health/liveness", "health/readiness", "prometheus")) {
            assertThat(server.get("/actuator/" + path).status()).isEqualTo(200);
        }
    }

    @Test
    void aTokenWithWrongClaimsIsRefused() throws JOSEException {
        assertInvalid(
                call(issuer.claims().expirationTime(Date.from(Instant.now().minusSeconds(120)))));
        assertInvalid(call(issuer.claims().expirationTime(null)));
        assertInvalid(call(issuer.claims().notBeforeTime(Date.from(Instant.now().plusSeconds(600)))));
        assertInvalid(call(issuer.claims().audience("another")));
        assertInvalid(call(issuer.claims().audience(List.of())));
        assertInvalid(call(issuer.claims().issuer(issuer.uri() + "/another")));
    }

    @Test
    void aTokenThatTheIssuerDidNotSignIsRefused() throws IOException, JOSEException {
        try (FakeTokenIssuer other = new FakeTokenIssuer()) {
            String foreign = other.sign(issuer.claims(), "JWT");
            assertInvalid(call(foreign));
            String own = issuer.sign(issuer.claims(), "JWT");
            assertInvalid(call(own.substring(0, own.lastIndexOf('.')) + foreign.substring(foreign.lastIndexOf('.'))));
        }
        assertInvalid(call(new PlainJWT(issuer.claims().build()).serialize()));
        assertInvalid(call("abc"));
        assertInvalid(call("not a \"token\""));
    }

    @Test
    void aTokensTextIsNotRepeated() throws JOSEException {
        HttpAnswer answer = call(issuer.sign(issuer.claims(), "\"\r\nX-Mine: 1"));
        assertInvalid(answer);
        assertThat(answer.headers() + answer.text()).doesNotContainIgnoringCase("X-Mine");
    }

    @Test
    void anIssuerThatIsDownMeansTryAgain() throws JOSEException {
        whileIssuerWasDown.problem(503, "SERVICE_UNAVAILABLE", "");
        assertThat(whileIssuerWasDown.headers().firstValue("Retry-After")).isPresent();
        call(issuer.claims()).ok();
    }

    @Test
    void halfTheSettingsStopTheStart() {
        assertThatThrownBy(() -> Server.start(
                        List.of(JWT + "audiences=cordillera", "logging.level.org.springframework.boot=off")))
                .rootCause()
                .hasMessageContaining("would leave the API open");
    }

    private static void assertInvalid(HttpAnswer answer) {
        answer.problem(401, "UNAUTHORIZED", "");
        assertThat(answer.headers().allValues("WWW-Authenticate")).containsExactly("Bearer error=\"invalid_token\"");
    }

    private static HttpAnswer call(JWTClaimsSet.Builder claims) throws JOSEException {
        return call(issuer.sign(claims, "JWT"));
    }

    private static HttpAnswer call(String token) {
        return server.send(server.request(ROUTE).header("Authorization", "Bearer " + token));
    }
}
