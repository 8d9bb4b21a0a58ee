package dev.cordillera.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * A bit-for-bit regression test of a book with every contract, model and method, per engine version. It detects change,
 * and does not prove correctness. A version's record is written once, with {@code -Dbits.record=true}, and never again.
 */
class EngineVersionTest {
    private static final Path FOLDER = Path.of("src/test/resources/bits");

    @Test
    void theSameVersionGivesTheSameBits() throws IOException {
        JsonNode answer = Server.shared()
                .post("/v1/batches", Files.readString(FOLDER.resolve("book.json")))
                .ok();
        List<String> bits = new ArrayList<>();
        for (JsonNode trade : answer.required("results")) {
            String id = trade.required("id").stringValue();
            assertThat(trade.get("problem")).as(id).isNull();
            JsonNode result = trade.required("result");
            bits.add(line(id, result, "presentValue"));
            result.path("greeks")
                    .forEach(row -> bits.add(line(id + " " + row.get("name").stringValue(), row, "value")));
            trade.required("scenarios").forEach(row -> bits.add(line(id + " scenario", row, "presentValue")));
        }
        Path record = FOLDER.resolve(Engine.VERSION + ".txt");
        if (Boolean.getBoolean("bits.record") && !Files.exists(record)) {
            Files.write(record, bits);
        }
        assertThat(record)
                .as("record a new version with mvn test -Dtest=EngineVersionTest -Dbits.record=true")
                .exists();
        assertThat(bits)
                .as("other bits need another Engine.VERSION")
                .containsExactlyElementsOf(Files.readAllLines(record));
    }

    private static String line(String name, JsonNode row, String field) {
        if (row.has("problem")) {
            return name + " " + row.at("/problem/code").stringValue();
        }
        return name + " " + Double.toHexString(row.required(field).doubleValue()) + " "
                + Double.toHexString(row.required("errorEstimate").doubleValue());
    }
}
