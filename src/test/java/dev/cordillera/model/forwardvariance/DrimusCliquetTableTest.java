package dev.cordillera.model.forwardvariance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.support.Pricing;
import dev.cordillera.support.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The example that redoes Drimus's Table 5.1, against independent figures with errors of at most 0.013. */
class DrimusCliquetTableTest {

    private static final Path EXAMPLE = Path.of("examples/batches/forward-variance-variants.json");

    @ParameterizedTest
    @CsvSource({
        "swing/black-scholes,0.1456,0.0001", "accumulator/black-scholes,2.0857,0.0001",
                "reverse/black-scholes,2.4236,0.0001",
        "swing/forward-skew,0.0929,0.0001", "accumulator/forward-skew,4.5818,0.0001",
                "reverse/forward-skew,4.1256,0.0001",
        "swing/vol-of-vol,3.00,0.013", "accumulator/vol-of-vol,2.55,0.013", "reverse/vol-of-vol,13.53,0.013",
        "swing/full,1.66,0.013", "accumulator/full,4.06,0.013", "reverse/full,15.22,0.013"
    })
    void eachTradeAgrees(String id, double expected, double referenceError) throws IOException {
        JsonNode batch = Server.json(Files.readString(EXAMPLE));
        JsonNode trade = batch.get("trades")
                .valueStream()
                .filter(each -> each.get("id").stringValue().equals(id))
                .findFirst()
                .orElseThrow();
        Estimate value = Pricing.price(
                        trade.get("contract").toString(),
                        batch.get("market").toString(),
                        trade.get("model").toString(),
                        trade.get("method").toString())
                .presentValue();

        assertThat(value.error()).isLessThanOrEqualTo(0.03);
        assertThat(value.value()).isCloseTo(expected, within(4 * Math.hypot(value.error(), referenceError)));
    }
}
