package dev.cordillera.pricing;

import dev.cordillera.paths.ReportedMean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The analytics that a pricer finds along with the price. {@link Analytics} says what each means.
 *
 * @param means those of the quantities that the payoff reports
 * @param payments one for each of the payoff's; a pricer of a single payment need give none
 */
public record PricerFigures(
        Map<ReportedMean, Double> means,
        List<ExpectedPayment> payments,
        @Nullable Double modelForward,
        @Nullable ExpansionTerms expansion,
        @Nullable Double convexityAdjustment,
        @Nullable List<HedgeOption> replicatingStrip) {
    public static final PricerFigures NONE = ofMeans(Map.of());

    public PricerFigures {
        means = Map.copyOf(means);
    }

    public static PricerFigures ofMeans(Map<ReportedMean, Double> means) {
        return new PricerFigures(means, List.of(), null, null, null, null);
    }

    public static PricerFigures ofFairLevels(double variance, double volatility) {
        return ofMeans(Map.of(ReportedMean.FAIR_VARIANCE, variance, ReportedMean.FAIR_VOLATILITY, volatility));
    }

    /**
     * One payment's undiscounted mean per unit.
     *
     * @param probability that it is not zero, if paths show that
     */
    public record ExpectedPayment(double mean, @Nullable Double probability) {}

    public PricerFigures withPayments(List<ExpectedPayment> expected) {
        return new PricerFigures(
                means, List.copyOf(expected), modelForward, expansion, convexityAdjustment, replicatingStrip);
    }

    public PricerFigures withMeans(Map<ReportedMean, Double> more) {
        Map<ReportedMean, Double> all = new HashMap<>(means);
        all.putAll(more);
        return new PricerFigures(all, payments, modelForward, expansion, convexityAdjustment, replicatingStrip);
    }

    public PricerFigures withModelForward(double forward) {
        return new PricerFigures(means, payments, forward, expansion, convexityAdjustment, replicatingStrip);
    }

    public PricerFigures withExpansion(ExpansionTerms terms) {
        return new PricerFigures(means, payments, modelForward, terms, convexityAdjustment, replicatingStrip);
    }

    public PricerFigures withConvexityAdjustment(double adjustment) {
        return new PricerFigures(means, payments, modelForward, expansion, adjustment, replicatingStrip);
    }

    public PricerFigures withReplicatingStrip(@Nullable List<HedgeOption> strip) {
        return new PricerFigures(means, payments, modelForward, expansion, convexityAdjustment, strip);
    }
}
