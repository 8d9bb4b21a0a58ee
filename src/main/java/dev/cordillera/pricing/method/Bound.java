package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;

/**
 * A bound on a long position in an option on continuously sampled variance, or in a capped swap, when variance is
 * lognormal. The lower bound of an option is usually within a percent of its price; the upper one is looser.
 *
 * @param side which bound
 */
@JsonTypeName("BOUND")
public record Bound(BoundSide side) implements MethodSpec {}
