package dev.cordillera.contract.mountain;

/** How a Himalaya joins its locked returns: their SUM, or their AVERAGE over the periods. */
public enum Aggregation {
    SUM,
    AVERAGE
}
