package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.support.Server;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Posts each file in {@code acceptance/files/index.json}. An entry gives the route and what must come of it: the
 * {@code truth} behind a chain, a history's {@code closes}, or a warning. With {@code mayAskFor}, a refusal that names
 * that option passes too.
 */
class FileAcceptanceTest {
    private static final Path FOLDER = Path.of("src/test/resources/acceptance/files");

    @TestFactory
    List<DynamicTest> everyFileGivesWhatItHolds() throws IOException {
        return Server.json(Files.readString(FOLDER.resolve("index.json")))
                .valueStream()
                .map(entry -> DynamicTest.dynamicTest(
                        entry.get("file").stringValue() + " "
                                + entry.get("route").stringValue(),
                        () -> run(entry)))
                .toList();
    }

    private static void run(JsonNode entry) throws IOException {
        Server server = Server.shared();
        Server.HttpAnswer response = server.send(server.request(
                        entry.get("route").stringValue())
                .header("Content-Type", "application/octet-stream")
                .POST(BodyPublishers.ofFile(FOLDER.resolve(entry.get("file").stringValue()))));
        if (response.status() == 400 && entry.has("mayAskFor")) {
            response.problem(400, "INVALID_INPUT", "/" + entry.get("mayAskFor").stringValue());
            return;
        }
        JsonNode answer = response.ok();
        assertThat(answer.findValues("dividends")).isEmpty();
        List<String> warnings = answer.get("warnings").findValuesAsString("code");
        if (entry.has("warns")) {
            assertThat(warnings).contains(entry.get("warns").stringValue());
        } else if (entry.has("closes")) {
            assertThat(closes(answer)).isEqualTo(entry.get("closes"));
        } else {
            JsonNode truth = entry.required("truth");
            if (truth.get("spot").isNumber()) {
                assertThat(answer.at("/market/assets/0/spot").doubleValue())
                        .isEqualTo(truth.get("spot").doubleValue());
                assertThat(warnings).doesNotContain("SPOT_ESTIMATED");
            }
            truth.get("volatilities").forEach(point -> checkOptions(answer.get("market"), truth, point));
        }
    }

    private static JsonNode closes(JsonNode answer) {
        ObjectNode closes = JsonMapper.shared().createObjectNode();
        for (JsonNode asset : answer.get("assets")) {
            ObjectNode byDate = closes.putObject(asset.get("name").stringValue());
            asset.get("fixings")
                    .forEach(fixing -> byDate.set(fixing.get("fixingDate").stringValue(), fixing.get("price")));
        }
        return closes;
    }

    /** A call and a put priced on the market give its forward, rate and volatility at one expiry and strike. */
    private static void checkOptions(JsonNode market, JsonNode truth, JsonNode point) {
        String expiry = point.get(0).stringValue();
        double strike = point.get(1).doubleValue();
        JsonNode call = price(market, expiry, strike, "CALL");
        JsonNode put = price(market, expiry, strike, "PUT");
        double discount = call.at("/analytics/discountFactor").doubleValue();
        double forward = strike
                + (call.get("presentValue").doubleValue()
                                - put.get("presentValue").doubleValue())
                        / discount;
        long days = ChronoUnit.DAYS.between(
                LocalDate.parse(market.get("valuationDate").stringValue()), LocalDate.parse(expiry));

        assertThat(forward).isCloseTo(truth.get("forwards").get(expiry).doubleValue(), within(1e-3 * forward));
        assertThat(-Math.log(discount) * 365 / days).isCloseTo(truth.get("rate").doubleValue(), within(0.005));
        assertThat(call.at("/analytics/impliedVolatility").doubleValue())
                .isCloseTo(point.get(2).doubleValue(), within(0.005));
    }

    private static JsonNode price(JsonNode market, String expiry, double strike, String side) {
        return Server.shared()
                .post(
                        "/v1/vanilla-options/price",
                        "{contract: {type: 'EUROPEAN', optionType: '" + side + "', expiryDate: '" + expiry
                                + "', strike: " + strike + ", notional: 1}, model: {type: 'IMPLIED_SURFACE'}, market: "
                                + market + "}")
                .ok();
    }
}
