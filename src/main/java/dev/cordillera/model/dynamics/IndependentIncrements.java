package dev.cordillera.model.dynamics;

/** Marks a model whose log returns over separate intervals are independent, though not always alike. */
public record IndependentIncrements() implements Capability {}
