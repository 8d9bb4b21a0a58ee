package dev.cordillera.service;

import dev.cordillera.pricing.engine.Engine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes beans of the parts that know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
class ServiceConfiguration {
    @Bean
    Engine engine(CordilleraProperties properties) {
        return new Engine(properties.workLimits());
    }
}
