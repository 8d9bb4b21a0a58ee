package dev.cordillera.facade.solve;

/**
 * The term that was solved for. Everything else in the answer is at this value.
 *
 * @param field the pointer that was asked for
 * @param value in the term's own unit
 * @param errorEstimate how far the term must move to change the price by its errorEstimate and by its miss of the value
 *     wanted, in the same unit
 */
public record Solution(String field, double value, double errorEstimate) {}
