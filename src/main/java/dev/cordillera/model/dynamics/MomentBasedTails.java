package dev.cordillera.model.dynamics;

import dev.cordillera.paths.TailDiagnostics;
import java.util.List;
import java.util.Optional;

/**
 * Judges the tails of one asset, or of a basket, by their moments. A tail is heavy when its moment of order 2.5 is
 * infinite, or exceeds that of the widest lognormal that can be sampled.
 *
 * @param dependence from 0 to 1: the largest correlation between two of the assets, or 1 if they jump together
 */
public record MomentBasedTails(List<? extends PriceMoments> assets, double dependence) implements TailDiagnostics {
    /** Above 2, since just before the second moment explodes a sample understates the variance several times over. */
    private static final double MOMENT_ORDER = 2.5;

    public static MomentBasedTails of(PriceMoments asset) {
        return new MomentBasedTails(List.of(asset), 0);
    }

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        return ofAtLeast(1, from, to, power);
    }

    /**
     * Under a Gaussian copula of correlation c, the k-th highest price has about the tail of one price raised to the
     * power {@code sqrt((1 + (k - 1) c) / k)}.
     */
    @Override
    public Optional<HeavyTail> ofRanked(int rank, double from, double to) {
        return ofAtLeast(rank, from, to, Math.sqrt((1 + (rank - 1) * dependence) / rank));
    }

    /** Heavy if that many of the assets have a heavy tail at this power. */
    private Optional<HeavyTail> ofAtLeast(int rank, double from, double to, double power) {
        long heavy = assets.stream()
                .filter(asset -> !(logVariance(asset, from, to, power) <= MOST_LOG_VARIANCE))
                .count();
        return heavy >= rank ? Optional.of(HeavyTail.WIDE_PRICE) : Optional.empty();
    }

    /** The log variance of the lognormal with the same normalised moment as {@code (M(to) / M(from))^power}. */
    private static double logVariance(PriceMoments asset, double from, double to, double power) {
        double logMean = power == 1 ? 0 : asset.logMoment(from, to, power);
        return (asset.logMoment(from, to, MOMENT_ORDER * power) - MOMENT_ORDER * logMean)
                / (MOMENT_ORDER * (MOMENT_ORDER - 1) / 2);
    }
}
