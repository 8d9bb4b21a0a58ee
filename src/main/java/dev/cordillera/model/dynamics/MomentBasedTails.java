package dev.cordillera.model.dynamics;

import dev.cordillera.paths.TailDiagnostics;
import java.util.Optional;

/**
 * Judges the tails of one asset by their moments. A tail is heavy when its moment of order 2.5 is infinite, or exceeds
 * that of the widest lognormal that can be sampled.
 */
public record MomentBasedTails(PriceMoments asset) implements TailDiagnostics {

    /** Above 2, since just before the second moment explodes a sample understates the variance several times over. */
    private static final double MOMENT_ORDER = 2.5;

    public static MomentBasedTails of(PriceMoments asset) {
        return new MomentBasedTails(asset);
    }

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        return logVariance(from, to, power) <= MOST_LOG_VARIANCE ? Optional.empty() : Optional.of(HeavyTail.WIDE_PRICE);
    }

    /** The log variance of the lognormal with the same normalised moment as {@code (M(to) / M(from))^power}. */
    private double logVariance(double from, double to, double power) {
        double logMean = power == 1 ? 0 : asset.logMoment(from, to, power);
        return (asset.logMoment(from, to, MOMENT_ORDER * power) - MOMENT_ORDER * logMean)
                / (MOMENT_ORDER * (MOMENT_ORDER - 1) / 2);
    }
}
