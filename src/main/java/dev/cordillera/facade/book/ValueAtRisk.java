package dev.cordillera.facade.book;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The worst losses at one level. Of n scenarios, the tail is the k = ceiling(n (1 - level)) with the lowest change. Losses are
 * positive, and in the currency of the totals.
 *
 * @param level the confidence level
 * @param valueAtRisk the k-th worst loss
 * @param expectedShortfall the mean of the k worst losses
 * @param scenario the name of the k-th worst scenario
 * @param contributions in the batch's totals, each trade's part, in the request's order; they sum to both figures
 * @param contribution in a group's totals, its part of the whole batch's figures; absent if those are
 */
public record ValueAtRisk(
        double level,
        double valueAtRisk,
        double expectedShortfall,
        String scenario,
        @Nullable List<RiskContribution> contributions,
        @Nullable RiskContribution contribution) {}
