package dev.cordillera.service;

import dev.cordillera.facade.PricingFacade;
import dev.cordillera.facade.fits.FitSource;
import dev.cordillera.pricing.engine.Engine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes beans of the parts that know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
class ServiceConfiguration {
    @Bean
    PricingFacade pricingFacade(Engine engine, FitSource fits, ServiceMetrics metrics) {
        return new PricingFacade(engine, fits, () -> {
            long start = System.nanoTime();
            return answer -> {
                long nanos = System.nanoTime() - start;
                metrics.priced(answer, nanos);
                ValuationLog.priced(answer.product(), answer.result(), nanos);
            };
        });
    }

    @Bean
    Engine engine(CordilleraProperties properties) {
        return new Engine(properties.workLimits());
    }
}
