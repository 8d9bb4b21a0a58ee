package dev.cordillera.model.basket;

import dev.cordillera.paths.TailDiagnostics;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The tails of several assets, from each one's own.
 *
 * @param dependence from 0 to 1: the largest correlation between two of the assets, or 1 if they jump together
 */
public record BasketTails(List<TailDiagnostics> assets, double dependence) implements TailDiagnostics {

    @Override
    public Optional<HeavyTail> ofPower(double from, double to, double power) {
        return ofAtLeast(1, asset -> asset.ofPower(from, to, power));
    }

    /**
     * Under a Gaussian copula of correlation c, the k-th highest price has about the tail of one price raised to the
     * power {@code sqrt((1 + (k - 1) c) / k)}.
     */
    @Override
    public Optional<HeavyTail> ofRanked(int rank, double from, double to) {
        double power = Math.sqrt((1 + (rank - 1) * dependence) / rank);
        return ofAtLeast(rank, asset -> asset.ofPower(from, to, power));
    }

    @Override
    public Optional<HeavyTail> ofVariance(double to, double power) {
        return ofAtLeast(1, asset -> asset.ofVariance(to, power));
    }

    /** Heavy if that many of the assets are. A tail whose mean is unknown comes first, since parity cannot remove it. */
    private Optional<HeavyTail> ofAtLeast(int rank, Function<TailDiagnostics, Optional<HeavyTail>> tail) {
        List<HeavyTail> heavy =
                assets.stream().map(tail).flatMap(Optional::stream).toList();
        return heavy.size() >= rank ? heavy.stream().min(Comparator.comparing(HeavyTail::meanKnown)) : Optional.empty();
    }
}
