package dev.cordillera.model.dynamics;

/** Something that a model can compute or simulate. Making one must be cheap; the work comes when it is used. */
public interface Capability {}
