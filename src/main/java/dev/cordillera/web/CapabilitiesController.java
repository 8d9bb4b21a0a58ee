package dev.cordillera.web;

import dev.cordillera.calibration.ModelFamilies;
import dev.cordillera.facade.samples.SampleTrade;
import dev.cordillera.facade.samples.SampleTrades;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.service.CordilleraProperties;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the service can do. */
@RestController
@Tag(name = "Capabilities")
class CapabilitiesController {
    private final SingletonSupplier<Capabilities> capabilities;

    CapabilitiesController(Engine engine, CordilleraProperties properties) {
        capabilities = SingletonSupplier.of(() -> new Capabilities(
                Engine.VERSION,
                SampleTrades.all().stream()
                        .map(sample -> combination(sample, engine))
                        .filter(combination -> !combination.methods().isEmpty())
                        .sorted(Comparator.comparing(Combination::contract).thenComparing(Combination::variant))
                        .toList(),
                List.copyOf(ModelFamilies.names()),
                ExchangeCalendar.codes(),
                ExchangeCalendar.coverage(),
                LimitsInForce.of(properties)));
    }

    /** Lists which contracts, models and methods go together, and the limits in force. */
    @GetMapping(path = "/v1/capabilities", produces = MediaType.APPLICATION_JSON_VALUE)
    Capabilities getCapabilities() {
        return capabilities.obtain();
    }

    private static Combination combination(SampleTrade sample, Engine engine) {
        String contract = sample.contract().type();
        return new Combination(
                contract,
                sample.variant(),
                PriceRoutes.of(contract).orElseThrow(),
                sample.model().type(),
                sample.dependence() == null ? null : sample.assetModel().type(),
                sample.dependence(),
                sample.methods(engine));
    }
}
