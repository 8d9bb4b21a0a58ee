package dev.cordillera.contract.cliquet;

/** How a cliquet joins its clamped returns g: SUM adds them; COMPOUND takes the product of (1 + g), less 1. */
public enum Accumulation {
    SUM,
    COMPOUND
}
