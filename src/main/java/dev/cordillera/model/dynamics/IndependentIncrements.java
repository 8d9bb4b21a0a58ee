package dev.cordillera.model.dynamics;

/** Marks a model whose log returns over disjoint intervals are independent, though not necessarily stationary. */
public record IndependentIncrements() implements ModelTimeCapability {}
