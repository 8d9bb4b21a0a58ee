package dev.cordillera.risk.scenario;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.YearFractions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stress of the market and the model. The moves are made together, on each trade's frozen plan.
 *
 * @param name the caller's name for it, unique in the batch
 * @param spotShift relative move of the spots, a decimal above -1; forwards scale with them and fixings stay
 * @param volatilityShift a decimal added to the model's level parameters read as volatilities, or to every quote for a
 *     model-free price. Those that it would take below 0 stop there, with a warning; it fails if all of an asset's would
 * @param rateShift a decimal added to all zero rates, in every currency; dividend yields stay, so forwards move
 * @param correlationShift added to the correlation of every pair of the assets moved
 * @param daysForward calendar days that pass with the model's state held; observations reached fix at the shifted spot
 * @param assets whose spots, volatilities and correlations move; default all. It does not narrow moves
 * @param moves each asset's own move, on top of those above
 * @param refit whether a fitted model is fitted again to the moved quotes, instead of having its parameters shifted; default false
 */
public record Scenario(
        String name,
        @Nullable Double spotShift,
        @Nullable Double volatilityShift,
        @Nullable Double rateShift,
        @Nullable Double correlationShift,
        @Nullable Double daysForward,
        @Nullable List<String> assets,
        @Nullable List<AssetMove> moves,
        @Nullable Boolean refit) {
    static final double MOST_VOLATILITY_SHIFT = 2;
    private static final double MOST_SPOT_SHIFT = 9;

    public Scenario {
        Require.name(name, "name");
        requireShifts(spotShift, volatilityShift);
        Require.rate(rateShift, "rateShift");
        Require.decimal(correlationShift, -2, 2, "correlationShift");
        Require.between(daysForward, 0, Limits.YEARS * YearFractions.DAYS_PER_YEAR, "daysForward");
        Require.that(
                assets == null || !assets.isEmpty(), "assets", "must not be empty; leave it out to move every asset");
        Require.size(assets, 1, Limits.MARKET_ASSETS, "assets");
        Require.distinct(assets, asset -> asset, "assets", "");
        Require.size(moves, 0, Limits.MARKET_ASSETS, "moves");
        Require.distinct(moves, AssetMove::asset, "moves", "/asset");
    }

    static void requireShifts(@Nullable Double spotShift, @Nullable Double volatilityShift) {
        Require.decimal(spotShift, -1, MOST_SPOT_SHIFT, "spotShift");
        Require.that(spotShift == null || spotShift > -1, "spotShift", "must be above -1, since a spot stays positive");
        Require.decimal(volatilityShift, -MOST_VOLATILITY_SHIFT, MOST_VOLATILITY_SHIFT, "volatilityShift");
    }

    boolean covers(String asset) {
        return assets == null || assets.contains(asset);
    }

    double years() {
        return Objects.requireNonNullElse(daysForward, 0.0) / YearFractions.DAYS_PER_YEAR;
    }
}
