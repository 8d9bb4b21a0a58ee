package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import dev.cordillera.support.FakeTokenIssuer;
import dev.cordillera.support.FaultInjectingProxy;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The issuer's keys, with lifetimes of seconds in place of minutes and hours. */
@Timeout(300)
class IssuerOutageTest {
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";
    private static final String SHORT_LIVED = "cordillera.token-keys.ttl=1s";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @AutoClose
    private final FakeTokenIssuer issuer = new FakeTokenIssuer();

    private final String token = issuer.sign(issuer.claims(), "JWT");

    IssuerOutageTest() throws IOException, JOSEException {}

    @Test
    void discoveredKeysOutliveAnOutageAndAWithdrawnOneStopsWorkingAfterIt() throws JOSEException {
        try (Server server = start(JWT + "issuer-uri=" + issuer.uri(), SHORT_LIVED)) {
            call(server, token).ok();
            // Discovery allows each algorithm that the keys can serve.
            call(server, issuer.sign(issuer.claims(), "JWT", JWSAlgorithm.RS512))
                    .ok();

            issuer.answering(false);
            awaitRefreshes(3);
            call(server, token).ok();

            issuer.rotateKey();
            issuer.answering(true);
            awaitRefreshes(2);
            call(server, token).problem(401, "UNAUTHORIZED", "");
            call(server, issuer.sign(issuer.claims(), "JWT")).ok();
        }
    }

    @Test
    void keysFromAKeySetAreDroppedWhenTheToleranceRunsOut() {
        try (Server server = start(
                JWT + "jwk-set-uri=" + issuer.uri() + "/keys",
                SHORT_LIVED,
                "cordillera.token-keys.outage-tolerance=5s")) {
            call(server, token).ok();

            issuer.answering(false);
            awaitRefreshes(2);
            call(server, token).ok();
            await().atMost(PATIENCE).until(() -> call(server, token).status() != 200);
            call(server, token).problem(503, "SERVICE_UNAVAILABLE", "");

            issuer.answering(true);
            await().atMost(PATIENCE).until(() -> call(server, token).status() == 200);
        }
    }

    @Test
    void aNewKeyIsFetchedAtOnceButUnknownKeysCannotFloodTheIssuer() throws JOSEException {
        // Under this lifetime the rate limit's interval is longer than the test.
        try (Server server = start(JWT + "jwk-set-uri=" + issuer.uri() + "/keys", "cordillera.token-keys.ttl=10h")) {
            call(server, token).ok();
            issuer.rotateKey();
            String newer = issuer.sign(issuer.claims(), "JWT");
            call(server, newer).ok();

            for (int i = 0; i < 10; i++) {
                call(server, token).problem(401, "UNAUTHORIZED", "");
            }
            assertThat(issuer.keyRequests()).isEqualTo(2);
            call(server, newer).ok();
            // jws-algorithms is RS256 unless it is set.
            call(server, issuer.sign(issuer.claims(), "JWT", JWSAlgorithm.RS512))
                    .problem(401, "UNAUTHORIZED", "");
        }
    }

    @Test
    void oneTimeOutOfDiscoverySparesTheRequestsBehindIt() throws IOException {
        try (FaultInjectingProxy relay = new FaultInjectingProxy(
                        "127.0.0.1", URI.create(issuer.uri()).getPort());
                Server server = start(JWT + "issuer-uri=http://127.0.0.1:" + relay.port())) {
            relay.become(FaultInjectingProxy.ProxiedPeerState.FROZEN);
            int requests = 5;
            for (int i = 0; i < requests; i++) {
                call(server, token).problem(503, "SERVICE_UNAVAILABLE", "");
            }
            assertThat(relay.connections()).isBetween(1, requests - 1);
        }
    }

    /** No request is sent meanwhile, so these are made in the background. The third comes after the keys' lifetime. */
    private void awaitRefreshes(int count) {
        int wanted = issuer.keyRequests() + count;
        await().atMost(PATIENCE).until(() -> issuer.keyRequests() >= wanted);
    }

    private static Server start(String... settings) {
        return Server.start(List.of(settings));
    }

    private static HttpAnswer call(Server server, String token) {
        return server.send(server.request("/v1/capabilities").header("Authorization", "Bearer " + token));
    }
}
