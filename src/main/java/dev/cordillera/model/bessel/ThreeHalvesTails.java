package dev.cordillera.model.bessel;

import dev.cordillera.paths.Tails;
import java.util.Optional;

/**
 * The price's second moment is finite, at any horizon, only while the transform's r is real at {@code u = -2i}. Beyond
 * that, the paths to blame have a chance near {@code exp(-z)}. Every moment of realised variance is finite.
 */
record ThreeHalvesTails(ThreeHalvesProcess process) implements Tails {

    private static final double LOG_NEGLIGIBLE_Z = 3;

    @Override
    public Optional<Heavy> ofRatio(double from, double to) {
        if (new ThreeHalvesTransforms(process).expectedVariation(from, to) > MOST_LOG_VARIANCE) {
            return Optional.of(Heavy.WIDE_PRICE);
        }
        double sigma = process.sigma();
        boolean finite = process.kappa() + sigma * sigma / 2 - 2 * process.rho() * sigma >= Math.sqrt(2) * sigma;
        return finite || new ThreeHalvesTransforms(process).logZ(to) > LOG_NEGLIGIBLE_Z
                ? Optional.empty()
                : Optional.of(new Heavy(
                        true,
                        "with kappa below sigma (sqrt(2) + 2 rho - sigma / 2) the price's variance is infinite, so a"
                                + " simulation's error cannot be estimated"));
    }
}
