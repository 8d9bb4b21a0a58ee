package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.contract.Contract;
import dev.cordillera.files.table.DateOrder;
import dev.cordillera.market.TaggedUnionMember;
import dev.cordillera.model.AssetModel;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class HttpTest {
    private static final String CHAINS = "/v1/option-chains?valuationDate=2026-12-24";
    private static final String CLIQUETS = "/v1/cliquets/price";

    private final Server server = Server.shared();

    @Test
    void mistakesOfHttpAreProblemsToo() {
        server.get("/v1/nothing").problem(404, "NOT_FOUND", "");
        server.get("/swagger-ui/nothing").problem(404, "NOT_FOUND", "");
        server.get(CLIQUETS).problem(405, "METHOD_NOT_ALLOWED", "");
        assertThat(server.get(CLIQUETS).headers().firstValue("Allow")).contains("POST");
        server.send(server.request("/v1/capabilities").header("Accept", "text/html"))
                .problem(406, "NOT_ACCEPTABLE", "");
        server.post(CLIQUETS, "text/plain", "{}").problem(415, "UNSUPPORTED_MEDIA_TYPE", "");
        server.post(CLIQUETS, "not a type", "{}").problem(415, "UNSUPPORTED_MEDIA_TYPE", "");
    }

    @Test
    void whatTomcatRefusesIsAProblem() throws IOException {
        assertThat(firstBytes("GET /v1/%zz HTTP/1.1\r\nHost: localhost\r\n\r\n"))
                .contains("HTTP/1.1 400", "application/problem+json", "INVALID_INPUT");
    }

    @ParameterizedTest
    @CsvSource({CLIQUETS + ",67108864", CHAINS + ",33554432"})
    void aBodyThatIsTooLargeIsRefusedBeforeItIsSent(String route, int limit) throws IOException {
        assertThat(firstBytes("POST " + route + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                        + "Content-Length: " + (limit + 1) + "\r\n\r\n{"))
                .contains("HTTP/1.1 413", "TOO_LARGE", limit + " bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "multipart/form-data", "application/json", "nonsense"})
    void aChainArrivesUnderAnyContentType(String type) throws IOException {
        String query = CHAINS + "&name=S%26P&spot=100&rate=&dateOrder=" + DateOrder.DAY_FIRST + "&decimalMark=POINT";
        JsonNode market = server.post(query, type, chain()).ok().get("market");
        assertThat(market.at("/assets/0/name").stringValue()).isEqualTo("S&P");
        assertThat(market.at("/assets/0/quotes").size()).isEqualTo(14);
        // The file was made with a carry of 2.3% over 358 days, and rounded to cents.
        assertThat(market.at("/assets/0/forwards/1/forward").doubleValue()).isCloseTo(102.28, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "'',/valuationDate,is required",
        "valuationDate=24.12.2026,/valuationDate,YYYY-MM-DD",
        "valuationDate=2026-12-24&sopt=1,/sopt,unknown",
        "valuationDate=2026-12-24&spot=NaN,/spot,must be a number",
        "valuationDate=2026-12-24&spot=1&spot=2,/spot,duplicate",
        "valuationDate=2026-12-24&rate=3,/rate,decimal",
        "valuationDate=2026-12-24&decimalMark=dot,/decimalMark,one of"
    })
    void aChainsQueryIsStrict(String query, String pointer, String cure) throws IOException {
        assertThat(server.post("/v1/option-chains?" + query, "text/csv", chain())
                        .problem(400, "INVALID_INPUT", pointer))
                .contains(cure);
    }

    @Test
    void capabilitiesSayWhichYearsOfACalendarAreProjections() {
        assertThat(server.get("/v1/capabilities").ok().get("calendarCoverage"))
                .contains(Server.json("{calendar: 'XKRX', firstYear: 2001, firstProjectedYear: 2027, lastYear: 2050}"));
    }

    @Test
    void capabilitiesCoverEveryContractAndModel() {
        JsonNode rows = server.get("/v1/capabilities").ok().get("combinations");
        assertThat(rows.findValuesAsString("contract"))
                .containsAll(TaggedUnionMember.members(Contract.class).stream()
                        .map(TaggedUnionMember::typeOf)
                        .toList());
        assertThat(rows.findValuesAsString("model"))
                .containsAll(TaggedUnionMember.members(AssetModel.class).stream()
                        .map(TaggedUnionMember::typeOf)
                        .toList());
        assertThat(hestonSwapMethods(rows, "discrete")).startsWith("[\"CLOSED_FORM\"");
        assertThat(hestonSwapMethods(rows, "discrete, capped"))
                .contains("MONTE_CARLO")
                .doesNotContain("CLOSED_FORM");
    }

    @Test
    void pricesAndFailuresAreMeasured() throws IOException {
        server.post(CLIQUETS, "{}").problem(400, "INVALID_INPUT", "/contract");
        server.send(server.request("/v1/variance-swaps/price")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofFile(Path.of("examples/variance-swaps/variance-swap.json"))))
                .ok();
        String bucket =
                "pricing_duration_seconds_bucket{method=\"closed_form\",model=\"heston\",product=\"variance_swap\"";
        assertThat(server.get("/actuator/prometheus").text())
                .contains(bucket + ",le=\"1.0E-4\"}", bucket + ",le=\"100.0\"}", "pricing_paths_total")
                .contains("pricing_failures_total{code=\"invalid_input\"}");
    }

    private static String hestonSwapMethods(JsonNode rows, String variant) {
        return rows.valueStream()
                .filter(row -> row.get("contract").stringValue().equals("VARIANCE_SWAP")
                        && row.get("model").stringValue().equals("HESTON")
                        && row.get("variant").stringValue().equals(variant))
                .findFirst()
                .orElseThrow()
                .get("methods")
                .toString();
    }

    private static String chain() throws IOException {
        return Files.readString(Path.of("examples/option-chains/plain-table.csv"));
    }

    /** Sends what no HTTP client would, and reads up to the end of the problem. */
    private String firstBytes(String request) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            StringBuilder answer = new StringBuilder();
            int next;
            while (answer.indexOf("}]}") < 0 && (next = socket.getInputStream().read()) >= 0) {
                answer.append((char) next);
            }
            return answer.toString();
        }
    }

    @Test
    void onlyAValidTraceIdIsRepeated() {
        String id = "4bf92f3577b34da6a3ce929d0e0e4736";
        assertThat(traceId("00-" + id + "-00f067aa0ba902b7-01")).isEqualTo(id);
        assertThat(traceId("00-" + id + "\"-00f067aa0ba902b7-01"))
                .matches("[0-9a-f]{32}")
                .isNotEqualTo(id);
    }

    private String traceId(String traceparent) {
        return server.send(server.request("/v1/nothing").header("traceparent", traceparent))
                .headers()
                .firstValue("X-Trace-Id")
                .orElseThrow();
    }
}
