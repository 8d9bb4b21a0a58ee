package dev.cordillera.market.quotes;

import dev.cordillera.failure.Warning;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How well the model behind a price matches the quotes. With several assets, each figure is the worst.
 *
 * @param volatilityRmse root of the mean squared difference of implied volatilities, as in a calibration; a decimal
 * @param withinSpread the share of the quotes with a bid and an ask that are priced between them; absent if there are none
 * @param leverageRmse for a simulation under LOCAL_STOCHASTIC, the same miss of the surface by the particles that calibrated the leverage,
 *     at four strikes and the worst of several times. It includes their sampling noise
 */
public record FitQuality(
        double volatilityRmse,
        @Nullable Double withinSpread,
        @Nullable Double leverageRmse) {
    /** A fit is poor when it misses by more than one volatility point. */
    public static final double POOR_RMSE = 0.01;

    public FitQuality worst(FitQuality other) {
        return new FitQuality(
                Math.max(volatilityRmse, other.volatilityRmse),
                Stream.of(withinSpread, other.withinSpread)
                        .filter(Objects::nonNull)
                        .min(Double::compare)
                        .orElse(null),
                Stream.of(leverageRmse, other.leverageRmse)
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .orElse(null));
    }

    public FitQuality withLeverageRmse(@Nullable Double rmse) {
        return new FitQuality(volatilityRmse, withinSpread, rmse);
    }

    /** POOR_FIT, if the fit is poor. */
    public Optional<Warning> poorFitWarning() {
        if (volatilityRmse <= POOR_RMSE) {
            return Optional.empty();
        }
        String spreads = withinSpread == null
                ? ""
                : String.format(Locale.ROOT, ", and prices %.0f%% of them within their spreads", 100 * withinSpread);
        return Optional.of(Warning.poorFit(String.format(
                Locale.ROOT,
                "the model misses the quotes by %.2f volatility points (root mean square)%s. A surface misses only where quotes are noisy or hold arbitrage; for any other model, LOCAL_STOCHASTIC would fit better",
                100 * volatilityRmse,
                spreads)));
    }

    /** POOR_FIT, if no leverage was found that reprices the surface. */
    public Optional<Warning> poorLeverageWarning() {
        return Optional.ofNullable(leverageRmse)
                .filter(rmse -> rmse > POOR_RMSE)
                .map(rmse -> Warning.poorFit(String.format(
                        Locale.ROOT,
                        "the leveraged paths miss the surface by %.2f volatility points (root mean square), so the volatility of volatility may be too high for these quotes; lower the mixing",
                        100 * rmse)));
    }
}
