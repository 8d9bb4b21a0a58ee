package dev.cordillera.model.quanto;

import dev.cordillera.paths.TailDiagnostics;
import java.util.Optional;

/**
 * A model's tails under a quanto drift. The drift grows only like the volatility, so it leaves the same moments finite. But no
 * mean is known any more, so parity cannot take a heavy tail out of a payoff.
 */
record QuantoTails(TailDiagnostics undrifted) implements TailDiagnostics {
    @Override
    public Optional<HeavyTail> ofRatio(double from, double to) {
        return undrifted.ofRatio(from, to).map(QuantoTails::withUnknownMean);
    }

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        return undrifted.ofPower(from, to, power).map(QuantoTails::withUnknownMean);
    }

    @Override
    public Optional<HeavyTail> ofRanked(int rank, double from, double to) {
        return undrifted.ofRanked(rank, from, to).map(QuantoTails::withUnknownMean);
    }

    @Override
    public Optional<HeavyTail> ofVariance(double to, double power) {
        return undrifted.ofVariance(to, power).map(QuantoTails::withUnknownMean);
    }

    @Override
    public Optional<String> ruin(double to) {
        return undrifted.ruin(to);
    }

    private static HeavyTail withUnknownMean(HeavyTail tail) {
        return new HeavyTail(false, tail.reason());
    }
}
