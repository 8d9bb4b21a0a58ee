package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.support.Trades;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BatchRoutesTest {
    private static final String ROUTE = "/v1/batches";
    private static final String CALL = "contract:" + QuotedMarkets.european("CALL", 100, 1);
    private static final String GOOD = CALL + ",model:" + Pricing.BLACK_SCHOLES;
    private static final String ENDLESS =
            CALL + ",model:" + Pricing.HESTON + ",method:{type:'MONTE_CARLO',paths:8000000,stepsPerYear:400}";

    private final Server server = Server.shared();

    private static String batch(String trades) {
        return "{market:" + Pricing.MARKET + ",trades:[" + trades + "]}";
    }

    @Test
    void aFlooredShiftWarnsOnItsRowAndIsCountedInItsTotal() {
        String trade = "{id:'a'," + CALL + ",model:{type:'HESTON',v0:0.09,kappa:2,theta:0.0001,sigma:0.5,rho:-0.7}}";
        String scenarios = "scenarios:[{name:'down',volatilityShift:-0.02},{name:'up',volatilityShift:0.02}]";

        JsonNode answer =
                server.post(ROUTE, Trades.with(batch(trade), scenarios)).ok();

        assertThat(answer.at("/results/0/scenarios/0/warnings/0/code").stringValue())
                .isEqualTo("SHIFT_FLOORED");
        assertThat(answer.at("/results/0/scenarios/1").has("warnings")).isFalse();
        assertThat(answer.at("/totals/scenarios").findValues("warnedCount"))
                .extracting(JsonNode::intValue)
                .containsExactly(1, 0);
    }

    @Test
    void tradesHaveTheBitsOfTheSingleRoutesAndBothFormsAgree() throws IOException {
        String book = Files.readString(Path.of("examples/batches/book.json"));
        JsonNode request = Server.json(book);
        JsonNode answer = server.post(ROUTE, request).ok();
        Server.HttpAnswer streamed = server.send(server.request(ROUTE)
                .header("Content-Type", "application/json")
                .header("Accept", "application/x-ndjson")
                .POST(BodyPublishers.ofString(book)));
        List<JsonNode> lines = streamed.text().lines().map(Server::json).toList();
        double delta = 0;
        double crash = 0;

        for (int i = 0; i < 3; i++) {
            JsonNode single = request.at("/trades/" + i).deepCopy().asObject().set("market", request.get("market"));
            JsonNode result = server.post(
                            PriceRoutes.of(single.at("/contract/type").stringValue())
                                    .orElseThrow(),
                            single)
                    .ok();
            assertThat(answer.at("/results/" + i + "/result")).isEqualTo(result);
            assertThat(lines.get(i)).isEqualTo(answer.at("/results/" + i));
            delta += i > 0 ? result.at("/greeks/0/value").doubleValue() : 0;
            crash += lines.get(i).at("/scenarios/0/change").doubleValue();
        }
        assertThat(streamed.headers().firstValue("Content-Type")).contains("application/x-ndjson");
        assertThat(lines)
                .hasSize(4)
                .last()
                .extracting(line -> line.get("totals"))
                .isEqualTo(answer.get("totals"));
        assertThat(answer.at("/totals/greeks/3/name").stringValue()).isEqualTo("DELTA");
        assertThat(answer.at("/totals/greeks/3/value").doubleValue()).isEqualTo(delta);
        assertThat(answer.at("/totals/scenarios/0/change").doubleValue()).isEqualTo(crash);
        assertThat(answer.at("/totals/complete").booleanValue()).isTrue();
    }

    @Test
    void eachKindOfBadTradeFailsAloneWithAPointerIntoTheBatch() {
        JsonNode answer = server.post(
                        ROUTE,
                        batch(String.join(
                                ",",
                                "{model:{type:'HESTN'},id:'late id'}",
                                "7",
                                "null",
                                "{" + GOOD + "}",
                                "{id:'m',market:{}," + GOOD + "}",
                                "{id:'unquoted'," + CALL + ",model:{type:'IMPLIED_SURFACE'}}",
                                "{id:'usd'," + GOOD.replace("notional:1", "notional:1,currency:'USD'") + "}",
                                "{id:'eur'," + GOOD.replace("notional:1", "notional:1,currency:'EUR'") + "}")))
                .ok();

        assertThat(answer.findValuesAsString("pointer"))
                .containsExactly(
                        "/trades/0/model/type",
                        "/trades/1",
                        "/trades/2",
                        "/trades/3/id",
                        "/trades/4/market",
                        "/market/assets/0/quotes",
                        "/trades/7/contract/currency");
        assertThat(answer.at("/results/0/id").stringValue()).isEqualTo("late id");
        assertThat(answer.at("/totals/failedCount").intValue()).isEqualTo(7);
        assertThat(answer.at("/totals/currency").stringValue()).isEqualTo("USD");
        assertThat(answer.at("/totals/presentValue")).isEqualTo(answer.at("/results/6/result/presentValue"));
    }

    @Test
    void whatAllTradesShareFailsTheWholeBatch() {
        String trade = "{id:'a'," + GOOD + "}";
        String stressed = "{market:" + Pricing.MARKET + ",trades:[" + trade + "],scenarios:[%s]}";

        server.post(ROUTE, batch(trade + "," + trade)).problem(400, "INVALID_INPUT", "/trades/1/id");
        server.post(ROUTE, stressed.formatted("{name:'s',assets:[]}"))
                .problem(400, "INVALID_INPUT", "/scenarios/0/assets");
        server.post(ROUTE, stressed.formatted("{name:'s',assets:['Z']}"))
                .problem(400, "INVALID_INPUT", "/scenarios/0/assets/0");
        server.post(ROUTE, stressed.formatted("{name:'s',spotShift:-10}"))
                .problem(400, "INVALID_INPUT", "/scenarios/0/spotShift");
        assertThat(server.post(ROUTE, batch("")).ok().get("results")).isEmpty();
    }

    /** Refitting to shifted quotes is the independent route to the same derivative. */
    @Test
    void aBookSharesOneFitWhoseQuoteVegasMatchARefit() {
        double[] strikes = QuotedMarkets.strikes(80, 120, 10);
        DoubleBinaryOperator smile = QuotedMarkets.of(Pricing.HESTON);
        String trade = "{id:'%s',contract:" + QuotedMarkets.european("PUT", 93, 0.7)
                + ",model:{type:'FIT_TO_QUOTES',family:'HESTON'},greeks:['QUOTE_VEGA']}";
        DoubleFunction<JsonNode> shifted = shift -> server.post(
                        ROUTE,
                        "{market:%s,trades:[%s,%s]}"
                                .formatted(
                                        QuotedMarkets.market(
                                                0.03,
                                                0.01,
                                                strikes,
                                                (strike, years) ->
                                                        smile.applyAsDouble(strike, years) + (years == 0.5 ? shift : 0),
                                                0.25,
                                                0.5,
                                                1,
                                                2),
                                        trade.formatted("a"),
                                        trade.formatted("b")))
                .ok();
        double misses = misses();
        JsonNode vega = shifted.apply(0).at("/totals/greeks/1");

        assertThat(misses() - misses).isEqualTo(1);
        assertThat(vega.get("expiryYears").doubleValue()).isEqualTo(0.5);
        assertThat(vega.get("value").doubleValue())
                .isCloseTo(
                        (shifted.apply(2e-4).at("/totals/presentValue").doubleValue()
                                        - shifted.apply(-2e-4)
                                                .at("/totals/presentValue")
                                                .doubleValue())
                                / 4e-4,
                        withinPercentage(0.5));
    }

    private double misses() {
        return server.bean(MeterRegistry.class)
                .counter("calibration.cache.requests", "result", "miss")
                .count();
    }

    @Test
    void aTradeThatMissesItsDeadlineGetsAProblemRow() {
        try (Server hurried = Server.start(List.of("cordillera.deadline=2s"))) {
            JsonNode answer = hurried.post(ROUTE, batch("{id:'slow'," + ENDLESS + "},{id:'quick'," + GOOD + "}"))
                    .ok();

            assertThat(answer.at("/results/0/problem/code").stringValue()).isEqualTo("DEADLINE_EXCEEDED");
            assertThat(answer.at("/totals/failedCount").intValue()).isEqualTo(1);
        }
    }

    /** The whole book would take an hour, so the wait below cannot end by its finishing. */
    @Test
    void linesArriveEarlyAndTheWorkStopsWhenTheCallerLeaves() throws IOException {
        String slow = IntStream.range(0, 400)
                .mapToObj(i -> "{id:'" + i + "'," + ENDLESS + "}")
                .collect(Collectors.joining(","));
        String body = Server.json(batch("{id:'first'," + GOOD + "}," + slow)).toString();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
            socket.getOutputStream()
                    .write(("POST " + ROUTE + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                                    + "Accept: application/x-ndjson\r\nContent-Length: " + body.length() + "\r\n\r\n"
                                    + body)
                            .getBytes(StandardCharsets.UTF_8));
            BufferedReader lines =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            assertThat(lines.lines()
                            .filter(line -> line.contains("\"id\""))
                            .findFirst()
                            .orElseThrow())
                    .contains("\"first\"");
            assertThat(running("batch")).isEqualTo(1);
        }
        await().atMost(Duration.ofSeconds(60)).until(() -> running("batch") + running("long") == 0);
    }

    private double running(String lane) {
        return server.bean(MeterRegistry.class)
                .get("pricing.running")
                .tag("lane", lane)
                .gauge()
                .value();
    }
}
