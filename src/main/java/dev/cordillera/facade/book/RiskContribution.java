package dev.cordillera.facade.book;

import org.jspecify.annotations.Nullable;

/**
 * A trade's or a group's losses in the whole batch's tail. A hedge has negative ones.
 *
 * @param id the trade's id; absent for a group
 * @param valueAtRisk its loss in the batch's k-th worst scenario, in the currency of the totals
 * @param expectedShortfall its mean loss in the batch's k worst scenarios, in the same currency
 */
public record RiskContribution(@Nullable String id, double valueAtRisk, double expectedShortfall) {}
