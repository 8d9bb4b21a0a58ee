package dev.cordillera.web;

import dev.cordillera.contract.Contract;
import dev.cordillera.service.CordilleraProperties;
import dev.cordillera.web.json.RequestMemory;
import dev.cordillera.web.json.StrictJsonReader;
import dev.cordillera.web.json.WireConverter;
import java.util.Optional;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes every route read and write its JSON through {@link WireConverter}. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration {
    @Bean
    StrictJsonReader strictReader(CordilleraProperties properties) {
        return new StrictJsonReader(
                properties.maxBodySize().toBytes(),
                (union, type) -> Contract.class.isAssignableFrom(union)
                        ? PriceRoutes.of(type).map(route -> type + " is priced by POST " + route)
                        : Optional.empty());
    }

    @Bean
    ServerHttpMessageConvertersCustomizer wireRecords(StrictJsonReader reader, RequestMemory memory) {
        return converters -> converters.addCustomConverter(new WireConverter(reader, memory));
    }
}
