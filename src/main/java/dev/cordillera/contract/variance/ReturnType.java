package dev.cordillera.contract.variance;

/** How a period's return is measured: LOG is ln(S / previous), and SIMPLE is S / previous - 1. */
public enum ReturnType {
    LOG,
    SIMPLE
}
