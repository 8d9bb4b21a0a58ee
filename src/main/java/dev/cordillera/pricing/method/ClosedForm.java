package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;

/** An exact formula. */
@JsonTypeName("CLOSED_FORM")
public record ClosedForm() implements MethodSpec {}
