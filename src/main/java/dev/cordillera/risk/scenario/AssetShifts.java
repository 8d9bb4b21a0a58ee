package dev.cordillera.risk.scenario;

import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a scenario does to one asset alone.
 *
 * @param spotFactor multiplies the spot; absent if the scenario says nothing of it
 */
record AssetShifts(@Nullable Double spotFactor, double dividendShift, VolatilityMove volatility) {
    static final AssetShifts NONE = ofSpot(null);

    static AssetShifts ofSpot(@Nullable Double factor) {
        return new AssetShifts(factor, 0, VolatilityMove.NONE);
    }

    /** The scenario's shifts, and on top of them the asset's own move, which stands at a pointer. */
    AssetShifts plus(AssetMove own, String pointer, TimeAxis axis) {
        Double factor = spotFactor;
        if (own.spotShift() != null) {
            factor = Objects.requireNonNullElse(spotFactor, 1.0) * (1 + own.spotShift());
        }
        return new AssetShifts(
                factor, Objects.requireNonNullElse(own.dividendShift(), 0.0), volatility.plus(own, pointer, axis));
    }

    boolean isZero() {
        return (spotFactor == null || spotFactor == 1) && dividendShift == 0 && volatility.isZero();
    }

    /** Moves the asset's spot and dividend yield. */
    MarketState onForwards(MarketState market, String asset) {
        MarketState scaled = spotFactor == null ? market : market.spotScaled(asset::equals, spotFactor);
        return dividendShift == 0 ? scaled : scaled.dividendShifted(asset::equals, dividendShift);
    }
}
