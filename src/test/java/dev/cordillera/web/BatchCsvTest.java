package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.support.Pricing;
import dev.cordillera.support.QuotedMarkets;
import dev.cordillera.support.Server;
import dev.cordillera.web.csv.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BatchCsvTest {
    private static final String ROUTE = "/v1/batches";

    private final Server server = Server.shared();

    private Server.HttpAnswer asCsv(JsonNode request) {
        return server.send(server.request(ROUTE)
                .header("Content-Type", "application/json")
                .header("Accept", "text/csv")
                .POST(HttpRequest.BodyPublishers.ofString(request.toString())));
    }

    private static List<CSVRecord> rows(String text) throws IOException {
        assertThat(text).startsWith("\uFEFF");
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text.substring(1)))
                .getRecords();
        assertThat(rows).allMatch(CSVRecord::isConsistent);
        return rows;
    }

    private static double[] values(List<CSVRecord> rows, String scope, String figure) {
        return rows.stream()
                .filter(row ->
                        row.get("scope").equals(scope) && row.get("figure").equals(figure))
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .toArray();
    }

    private static double[] values(List<JsonNode> numbers) {
        return numbers.stream().mapToDouble(JsonNode::doubleValue).toArray();
    }

    @Test
    void theFiguresHaveTheBitsOfTheJsonAnswer() throws IOException {
        JsonNode request = Server.json(Files.readString(Path.of("examples/batches/value-at-risk.json")));
        JsonNode json = server.post(ROUTE, request).ok();
        Server.HttpAnswer answer = asCsv(request);
        List<CSVRecord> rows = rows(answer.text());

        assertThat(answer.headers().firstValue("Content-Type")).contains("text/csv;charset=UTF-8");
        assertThat(values(rows, "TRADE", "change"))
                .hasSize(60)
                .isEqualTo(values(json.get("results").findValues("change")));
        assertThat(values(rows, "TRADE", "DELTA"))
                .hasSize(3)
                .isEqualTo(values(json.get("results").findValues("value")));
        assertThat(values(rows, "TRADE", "valueAtRiskContribution"))
                .hasSize(3)
                .isEqualTo(values(json.at("/totals/valueAtRisk/0/contributions").findValues("valueAtRisk")));
        assertThat(values(rows, "GROUP", "presentValue"))
                .containsExactly(
                        json.at("/totals/groups/0/presentValue").doubleValue(),
                        json.at("/totals/groups/1/presentValue").doubleValue());
        assertThat(values(rows, "TOTAL", "expectedShortfall"))
                .containsExactly(
                        json.at("/totals/valueAtRisk/0/expectedShortfall").doubleValue());
        assertThat(rows.get(0).toMap())
                .containsEntry("id", "sold put")
                .containsEntry("tags.book", "INDEX")
                .containsEntry("currency", "USD");
        assertThat(answer.text()).contains("\"presentValue\",-");
        assertThat(rows.get(rows.size() - 1).get("scope")).isEqualTo("END");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+1",
                "-A1",
                "@SUM(A1)",
                " =1",
                "\t1",
                "\r\n=1",
                "\uFF1D1",
                "\u00A0=1",
                "'quoted",
                "007",
                "1E5",
                "1234567890123456789"
            })
    void textThatASpreadsheetWouldInterpretGainsAnApostrophe(String text) throws IOException {
        assertWritten(text, "'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zürich 東京", "a,\"b\"\n=c", "a;=1", "42", "2026-06-12"})
    void otherTextIsKept(String text) throws IOException {
        assertWritten(text, text);
    }

    private void assertWritten(String text, String cell) throws IOException {
        String terse =
                "{market:{rate:0,assets:[{name:'TEXT',spot:100}]},scenarios:[{name:'TEXT',spotShift:0.1}],groupBy:['TEXT'],"
                        + "trades:[{id:'TEXT',tags:{TEXT:'TEXT'},greeks:['DELTA'],contract:%s,model:%s},{id:'bad'}]}"
                                .formatted(QuotedMarkets.european("CALL", 100, 1), Pricing.BLACK_SCHOLES);
        String body = Server.json(terse)
                .toString()
                .replace("\"TEXT\"", JsonMapper.shared().writeValueAsString(text));
        List<CSVRecord> rows = rows(asCsv(JsonMapper.shared().readTree(body)).text());

        assertThat(rows.get(1).toMap())
                .containsEntry("id", cell)
                .containsEntry("tags." + text, cell)
                .containsEntry("asset", cell);
        assertThat(rows.get(2).get("scenario")).isEqualTo(cell);
        assertThat(rows.get(4).toMap())
                .containsEntry("id", "bad")
                .containsEntry("figure", "problem")
                .containsEntry("code", "INVALID_INPUT");
    }

    @Test
    void theSpacesThatKeepAConnectionAliveChangeNoFigure() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter csv = new CsvWriter(out);
        csv.writeHeader(List.of("name", "value"));
        for (String name : List.of("a", "b")) {
            csv.flush();
            out.write(' ');
            csv.writeRow(List.of(name, -1.5));
        }
        csv.finish();

        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("\uFEFF\"name\",\"value\",padding \r\n\"a\",-1.5, \r\n\"b\",-1.5,\r\n");
    }

    @Test
    void aRefusalOfTheWholeBatchIsStillAProblem() {
        asCsv(Server.json("{market:" + Pricing.MARKET + ",trades:[],valueAtRisk:{levels:[0.9]}}"))
                .problem(400, "INVALID_INPUT", "/valueAtRisk");
    }
}
