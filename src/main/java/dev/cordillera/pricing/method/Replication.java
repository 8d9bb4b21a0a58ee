package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.jspecify.annotations.Nullable;

/**
 * Values the strip of quoted options that spans the payoff; for IMPLIED_SURFACE and SMILE_SCENARIOS.
 *
 * @param rule how the strip is summed; default INTEGRAL
 */
@JsonTypeName("REPLICATION")
public record Replication(@Nullable ReplicationRule rule) implements MethodSpec {}
