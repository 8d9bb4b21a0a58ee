package dev.cordillera.contract;

/** How a Himalaya joins its locked returns: their SUM, or their AVERAGE over the periods. */
public enum Aggregation {
    SUM,
    AVERAGE
}
