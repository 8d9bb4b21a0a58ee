package dev.cordillera.web.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.service.storage.MarketStore;
import dev.cordillera.service.storage.Owner;
import dev.cordillera.support.LargeRequests;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import dev.cordillera.support.Server.HttpAnswer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class StoredMarketsTest {
    private final Server server = Server.shared();

    /** One of each kind of request. */
    @ParameterizedTest
    @CsvSource({
        "/v1/cliquets/price, cliquets/napoleon.json",
        "/v1/calibrations, calibrations/heston.json",
        "/v1/batches, batches/quote-scenarios.json",
        "/v1/variance-swap-portfolios, variance-swap-portfolios/from-closes.json",
        "/v1/pnl-explains, pnl-explains/weekend.json"
    })
    void anIdGivesTheAnswerOfItsMarket(String route, String example) throws IOException {
        ObjectNode request = (ObjectNode) Server.json(Files.readString(Path.of("examples", example)));
        ObjectNode expected = (ObjectNode) server.post(route, request).ok();
        Map<String, String> idFields = request.has("market")
                ? Map.of("market", "marketId")
                : Map.of("from", "fromMarketId", "to", "toMarketId");
        idFields.forEach((field, idField) ->
                request.put(idField, store(request.remove(field).toString())));

        assertThat(((ObjectNode) server.post(route, request).ok()).without("cached"))
                .isEqualTo(expected.without("cached"));
        idFields.forEach((field, idField) -> {
            server.post(route, request.deepCopy().put(idField, "0".repeat(64)))
                    .problem(404, "MARKET_NOT_FOUND", "/" + idField);
            server.post(route, request.deepCopy().put(idField, "\0")).problem(404, "MARKET_NOT_FOUND", "/" + idField);
            server.post(route, request.deepCopy().set(field, Server.json(Pricing.MARKET)))
                    .problem(400, "INVALID_INPUT", "/" + idField);
        });
    }

    @Test
    void theIdFollowsTheContentAndNotItsSpelling() {
        String id = store("{rate:0.0123,assets:[{name:'A',spot:100}]}");

        assertThat(store("{assets:[{spot:1e2,name:'A',quotes:null}],rate:0.01230}"))
                .isEqualTo(id);
        assertThat(store("{rate:0.0123,assets:[{name:'A',spot:100.00000000000001}]}"))
                .isNotEqualTo(id);
        assertThat(store(server.get("/v1/markets/" + id).ok().toString())).isEqualTo(id);
    }

    @Test
    void aRemovedMarketIsGoneUntilItIsPostedAgain() {
        String market = "{rate:0.0456,assets:[{name:'A',spot:100}]}";
        String path = "/v1/markets/" + store(market);
        assertThat(server.get(path).ok().get("rate").doubleValue()).isEqualTo(0.0456);

        assertThat(JobRequests.delete(server, path).status()).isEqualTo(204);
        server.get(path).problem(404, "MARKET_NOT_FOUND", "");
        JobRequests.delete(server, path).problem(404, "MARKET_NOT_FOUND", "");

        assertThat(server.post("/v1/markets", market).headers().firstValue("Location"))
                .contains(path);
        server.get(path).ok();
    }

    @Test
    void aMarketThatAnotherReplicaRemovedIsNotServedFromMemory() {
        String id = store("{rate:0.0789,assets:[]}");
        server.get("/v1/markets/" + id).ok();

        assertThat(server.bean(MarketStore.class).remove(Owner.ANYONE, id)).isTrue();

        server.get("/v1/markets/" + id).problem(404, "MARKET_NOT_FOUND", "");
    }

    @Test
    void aBadMarketIsRefusedAtItsOwnField() {
        server.post("/v1/markets", "{rate:0.03,assets:[{name:'A',spot:-1}]}")
                .problem(400, "INVALID_INPUT", "/assets/0/spot");
        server.post("/v1/markets", "{market:" + Pricing.MARKET + "}").problem(400, "INVALID_INPUT", "/market");
        server.post(
                        "/v1/markets",
                        "{valuationDate:'2026-06-12',rateCurve:[{maturityDate:'2025-01-01',zeroRate:0.03}],assets:[]}")
                .problem(400, "INVALID_INPUT", "/rateCurve/0");
        assertThat(server.post(LargeRequests.BATCHES, "{trades:[]}").problem(400, "INVALID_INPUT", "/market"))
                .contains("marketId");
    }

    private String store(String market) {
        HttpAnswer answer = server.post("/v1/markets", market);
        assertThat(answer.status()).as(answer.text()).isEqualTo(201);
        return answer.json().get("marketId").stringValue();
    }
}
