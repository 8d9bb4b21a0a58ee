package dev.cordillera.service;

import dev.cordillera.pricing.engine.Engine;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes beans of the parts that know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
class ServiceConfiguration {
    @Bean
    ValuationLog valuationLog() {
        return new ValuationLog(LoggerFactory.getLogger("dev.cordillera.valuations"));
    }

    @Bean
    Engine engine(CordilleraProperties properties) {
        return new Engine(properties.workLimits());
    }
}
