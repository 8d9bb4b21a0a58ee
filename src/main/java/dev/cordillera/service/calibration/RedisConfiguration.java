package dev.cordillera.service.calibration;

import dev.cordillera.service.CordilleraProperties;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.data.redis.autoconfigure.DataRedisAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** Boot's Redis set-up is excluded in application.properties, so that no client exists unless this brings it in. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(name = "cordillera.cache.store", havingValue = "redis")
@Import(DataRedisAutoConfiguration.class)
class RedisConfiguration {
    @Bean(initMethod = "connect")
    @Primary
    RedisFitStore redisFitStore(
            MemoryFitStore local,
            LettuceConnectionFactory redis,
            FitFormat format,
            CordilleraProperties properties,
            MeterRegistry meters) {
        return new RedisFitStore(local, redis, format, properties.cache(), meters);
    }
}
