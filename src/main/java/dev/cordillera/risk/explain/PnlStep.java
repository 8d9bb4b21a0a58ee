package dev.cordillera.risk.explain;

/**
 * The part of a change that one move of the market makes.
 *
 * @param name what moves
 * @param change in the value plus the cash paid, in currency
 * @param errorEstimate size of its numerical error, in currency
 */
public record PnlStep(PnlStepName name, double change, double errorEstimate) {}
