package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.ExternalTools;
import dev.cordillera.support.FaultInjectingProxy;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.RedisServer;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.data.redis.connection.RedisConnection;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.RedisServerCommands;
import org.springframework.data.redis.core.StringRedisTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Two replicas and a real Redis, which the second reaches through a relay. */
@Timeout(300)
class ReplicasTest {
    private static final String FITS = "/v1/calibrations";
    private static final AtomicInteger SPOTS = new AtomicInteger(7000);

    private static RedisServer redis;
    private static FaultInjectingProxy relay;
    private static Server first;
    private static Server second;
    private static StringRedisTemplate entries;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        redis = RedisServer.start(directory);
        relay = new FaultInjectingProxy(redis.host(), redis.port());
        first = replica(redis.host(), redis.port(), "spring.data.redis.timeout=20s");
        relay.become(FaultInjectingProxy.ProxiedPeerState.DEAD);
        second = replica("127.0.0.1", relay.port(), "cordillera.cache.redis-pause=1s");
        entries = first.bean(StringRedisTemplate.class);
    }

    private static Server replica(String host, int port, String setting) {
        return Server.start(List.of(
                "cordillera.cache.store=redis",
                "cordillera.cache.ttl=2h",
                "spring.data.redis.host=" + host,
                "spring.data.redis.port=" + port,
                setting));
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable each : new AutoCloseable[] {first, second, relay, redis}) {
            if (each != null) {
                each.close();
            }
        }
    }

    /** So every test also shows that a replica comes back from the last one's failure, or from starting without Redis. */
    @BeforeEach
    void recover() throws IOException {
        relay.become(FaultInjectingProxy.ProxiedPeerState.WELL);
        String id = id(first.post(FITS, quickFit()));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> second.get(FITS + "/" + id).status() == 200);
    }

    @Test
    void aFitMadeOnOneReplicaGivesTheSameBitsOnAnother() throws IOException {
        JsonNode request = Server.json(Files.readString(Path.of("examples/calibrations/heston.json")));
        ObjectNode made = (ObjectNode) first.post(FITS, request).ok();
        assertThat(made.get("cached").booleanValue()).isFalse();

        assertThat(second.post(FITS, request).ok()).isEqualTo(made.put("cached", true));
        ObjectNode price =
                (ObjectNode) Server.json(Files.readString(Path.of("examples/variance-swaps/variance-swap.json")));
        price.set("model", Server.json("{type:'CALIBRATED',calibrationId:" + made.get("calibrationId") + "}"));
        assertThat(second.post("/v1/variance-swaps/price", price).ok())
                .isEqualTo(first.post("/v1/variance-swaps/price", price).ok());
    }

    @Test
    void anEntryIsVersionedJsonWithItsInputsAndAnExpiry() {
        String key = key(id(first.post(FITS, quickFit())));
        JsonNode entry = Server.json(entries.opsForValue().get(key));
        assertThat(entry.get("version").intValue()).isEqualTo(1);
        assertThat(entry.at("/fit/inputs/market/assets/0/quotes/0/impliedVolatility")
                        .doubleValue())
                .isEqualTo(0.2);
        assertThat(entry.at("/fit/inputs/request/objective").stringValue()).isEqualTo("IMPLIED_VOLATILITY");
        assertThat(entries.getExpire(key)).isBetween(7000L, 7200L);
    }

    /** What each release wrote to Redis: a fit of each family, with quotes and curves of each form. */
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void theFitsThatAnEarlierReleaseStoredOpenWholeUnderTheirIds(String release) throws IOException {
        List<String> stored = Files.readAllLines(Path.of("src/test/resources/released/fits-" + release + ".ndjson"));
        assertThat(stored).hasSize(13);
        for (String entry : stored) {
            JsonNode fit = Server.json(entry).get("fit");
            String id = fit.get("id").stringValue();
            entries.opsForValue().set(key(id), entry);

            JsonNode opened = first.get(FITS + "/" + id).ok();
            assertThat(opened.get("calibrationId")).isEqualTo(fit.get("id"));
            fit.get("calibration")
                    .forEachEntry((part, value) -> assertThat(opened.get(part)).isEqualTo(value));
            assertThat(opened.get("fit").has("withinSpread")).isFalse();

            // The derivatives with respect to the quotes come from the stored inputs.
            if (fit.at("/inputs/request/family").stringValue().equals("HESTON")) {
                String call =
                        "{contract:" + QuotedMarkets.european("CALL", 6800, 0.5) + ",market:" + fit.at("/inputs/market")
                                + ",model:{type:'CALIBRATED',calibrationId:'" + id + "'},greeks:['QUOTE_VEGA']}";
                JsonNode price = first.post("/v1/vanilla-options/price", call).ok();
                assertThat(price.get("model")).isEqualTo(fit.at("/calibration/model"));
                assertThat(price.get("greeks")).hasSize(2);
            }
        }
    }

    @Test
    void aJointFitOpensWholeOnAnotherReplica() throws IOException {
        String request = Files.readString(Path.of("examples/calibrations/two-factor-bergomi-with-vix.json"));
        JsonNode fitted = first.post(FITS, request).ok();

        JsonNode opened = second.get(FITS + "/" + fitted.get("calibrationId").stringValue())
                .ok();
        assertThat(opened.at("/fit/volatilityIndex/futures")).hasSize(3);
        assertThat(opened.get("fit")).isEqualTo(fitted.get("fit"));
    }

    @Test
    void postingAgainRestoresAnEntryThatOnlyRedisHasLost() {
        String request = quickFit();
        String id = id(first.post(FITS, request));
        entries.delete(key(id));
        second.get(FITS + "/" + id).problem(404, "CALIBRATION_NOT_FOUND", "");

        first.post(FITS, request).ok();
        second.get(FITS + "/" + id).ok();
    }

    @Test
    void aWrongEntryIsRefittedAndReplaced() {
        List<UnaryOperator<String>> damages = List.of(
                json -> json.substring(0, json.length() / 2),
                json -> json.replace("\"version\":1", "\"version\":2"),
                json -> json.replace("\"name\":\"A\"", "\"name\":\"B\""));
        for (UnaryOperator<String> damage : damages) {
            String request = quickFit();
            JsonNode made = first.post(FITS, request).ok();
            String key = key(made.get("calibrationId").stringValue());
            String good = entries.opsForValue().get(key);
            entries.opsForValue().set(key, damage.apply(good));

            assertThat(second.post(FITS, request).ok()).isEqualTo(made);
            assertThat(entries.opsForValue().get(key)).isEqualTo(good);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FROZEN", "DEAD"})
    void withoutRedisAReplicaRefitsAndStaysReady(FaultInjectingProxy.ProxiedPeerState state) throws IOException {
        String request = quickFit();
        JsonNode made = first.post(FITS, request).ok();
        double failed = calls("failed");
        double skipped = calls("skipped");
        relay.become(state);

        assertThat(second.post(FITS, request).ok()).isEqualTo(made);
        assertThat(calls("failed")).isGreaterThan(failed);
        assertThat(calls("skipped"))
                .as("one time-out spares the calls after it")
                .isGreaterThan(skipped);
        assertThat(second.post(FITS, request).ok().get("cached").booleanValue()).isTrue();
        second.get("/actuator/health").ok();
        second.get("/actuator/health/readiness").ok();
    }

    @Test
    void aFullRedisThatRefusesAWriteStillServesTheFitsItHolds() {
        String held = id(first.post(FITS, quickFit()));
        double failed = calls("failed");
        double skipped = calls("skipped");
        int connections = relay.connections();
        administer(server -> server.setConfig("maxmemory", "1"));
        try {
            String refused = id(second.post(FITS, quickFit()));

            second.get(FITS + "/" + held).ok();
            assertThat(entries.hasKey(key(refused))).isFalse();
            assertThat(calls("failed")).isGreaterThan(failed);
            assertThat(calls("skipped")).isEqualTo(skipped);
            assertThat(relay.connections()).isEqualTo(connections);
        } finally {
            administer(server -> server.setConfig("maxmemory", "0"));
        }
    }

    @Test
    void aMasterThatBecameAReplicaIsStillReadButOverANewConnection() {
        String held = id(first.post(FITS, quickFit()));
        int connections = relay.connections();
        administer(server -> server.replicaOf("127.0.0.1", ExternalTools.freePort()));
        try {
            second.post(FITS, quickFit()).ok();

            second.get(FITS + "/" + held).ok();
            assertThat(relay.connections()).isGreaterThan(connections);
        } finally {
            administer(RedisServerCommands::replicaOfNoOne);
        }
    }

    @Test
    void theMemoryStoreHasNoClientOfRedis() {
        assertThatThrownBy(() -> Server.shared().bean(RedisConnectionFactory.class))
                .isInstanceOf(NoSuchBeanDefinitionException.class);
    }

    private static void administer(Consumer<RedisServerCommands> command) {
        try (RedisConnection connection = entries.getRequiredConnectionFactory().getConnection()) {
            command.accept(connection.serverCommands());
        }
    }

    private static double calls(String result) {
        return second.bean(MeterRegistry.class)
                .counter("calibration.redis.calls", "result", result)
                .count();
    }

    /** One that no replica has seen. */
    private static String quickFit() {
        return "{family:'BLACK_SCHOLES',market:{rate:0,assets:[{name:'A',spot:" + SPOTS.incrementAndGet()
                + ",quotes:[{expiryYears:1,strike:7000,impliedVolatility:0.2}]}]}}";
    }

    private static String id(HttpAnswer fit) {
        return fit.ok().get("calibrationId").stringValue();
    }

    private static String key(String id) {
        return "cordillera:fit:v1:" + id;
    }
}
