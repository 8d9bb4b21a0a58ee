package dev.cordillera.contract.vanilla;

import dev.cordillera.contract.SingleAssetContract;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TimeAxis;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A European or forward-start option. */
public sealed interface VanillaContract extends SingleAssetContract permits European, ForwardStart {
    /** Call or put. */
    OptionType optionType();

    /** Expiry, as a date. Give this or expiryYears. */
    @Nullable
    LocalDate expiryDate();

    /** Expiry, in years (ACT/365F) from the valuation date. */
    @Nullable
    Double expiryYears();

    default double expiryTime(TimeAxis axis) {
        return axis.years(expiryDate(), expiryYears(), "/contract/expiry");
    }

    @Override
    default double[] resets(TimeAxis axis) {
        return observations(axis);
    }
}
