package dev.cordillera.service;

import dev.cordillera.facade.PriceResult;
import dev.cordillera.failure.Warning;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.LoggingEventBuilder;

/** One line for each valuation. The caller's own words go only in a field, which the JSON format escapes. */
final class ValuationLog {
    private static final Logger LOG = LoggerFactory.getLogger("dev.cordillera.valuations");

    private ValuationLog() {}

    static void priced(String product, PriceResult result, long nanos) {
        if (!LOG.isInfoEnabled()) {
            return;
        }
        String model = result.model().type();
        String method = result.method().type();
        double millis = Math.rint(nanos / 1e3) / 1e3;
        LoggingEventBuilder line = LOG.atInfo()
                .addKeyValue("requestHash", result.requestHash())
                .addKeyValue("product", product)
                .addKeyValue("model", model)
                .addKeyValue("method", method)
                .addKeyValue("durationMs", millis)
                .addKeyValue(
                        "warnings",
                        result.warnings().stream().map(Warning::code).toList());
        if (result.id() != null) {
            line = line.addKeyValue("tradeId", result.id());
        }
        line.log("Priced {} under {} by {} in {} ms", product, model, method, millis);
    }
}
