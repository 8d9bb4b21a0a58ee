package dev.cordillera.service;

import dev.cordillera.failure.Warning;
import org.slf4j.Logger;
import org.slf4j.spi.LoggingEventBuilder;

/** One line for each valuation. The caller's own words go only in a field, which the JSON format escapes. */
final class ValuationLog {
    private final Logger log;

    ValuationLog(Logger log) {
        this.log = log;
    }

    void priced(String product, PriceResult result, long nanos) {
        if (!log.isInfoEnabled()) {
            return;
        }
        String model = result.model().type();
        String method = result.method().type();
        double millis = Math.rint(nanos / 1e3) / 1e3;
        LoggingEventBuilder line = log.atInfo()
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
