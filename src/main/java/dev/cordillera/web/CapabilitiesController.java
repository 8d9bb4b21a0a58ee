package dev.cordillera.web;

import dev.cordillera.calibration.Families;
import dev.cordillera.market.calendar.ExchangeCalendar;
import dev.cordillera.pricing.engine.Engine;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.service.Specimen;
import dev.cordillera.service.Specimens;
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
                Specimens.all().stream()
                        .map(specimen -> combination(specimen, engine))
                        .filter(combination -> !combination.methods().isEmpty())
                        .sorted(Comparator.comparing(Combination::contract).thenComparing(Combination::variant))
                        .toList(),
                List.copyOf(Families.names()),
                ExchangeCalendar.codes(),
                LimitsInForce.of(properties)));
    }

    /** Lists which contracts, models and methods go together, and the limits in force. */
    @GetMapping(path = "/v1/capabilities", produces = MediaType.APPLICATION_JSON_VALUE)
    Capabilities getCapabilities() {
        return capabilities.obtain();
    }

    private static Combination combination(Specimen specimen, Engine engine) {
        String contract = specimen.contract().type();
        return new Combination(
                contract,
                specimen.variant(),
                PriceRoutes.of(contract).orElseThrow(),
                specimen.model().type(),
                specimen.dependence() == null ? null : specimen.assetModel().type(),
                specimen.dependence(),
                specimen.methods(engine));
    }
}
