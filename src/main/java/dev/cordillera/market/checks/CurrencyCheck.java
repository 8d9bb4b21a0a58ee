package dev.cordillera.market.checks;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.Currencies;
import dev.cordillera.market.ForeignCurrency;
import dev.cordillera.market.Underlying;
import java.util.Optional;
import java.util.Set;

/** Warns of an asset whose currency is likely not what its other fields assume. */
public final class CurrencyCheck {
    /** Data vendors' codes for pence and cents, which differ from the whole currency's only in case. */
    private static final Set<String> MINOR_UNITS = Set.of("GBp", "ZAc", "ILa");

    private CurrencyCheck() {}

    public static Optional<Warning> of(Underlying asset, Currencies currencies) {
        String own = asset.asset().currency();
        Double correlation = asset.asset().fxCorrelation();
        if (correlation != null && correlation != 0 && !currencies.isForeign(own)) {
            return Optional.of(Warning.suspectData(asset.pointer() + "/fxCorrelation has no effect, since " + own
                    + " is the market's currency; for a quanto, name the payment's in market.currency and list " + own
                    + " in market.currencies"));
        }
        String listed = currencies.entry(own).map(ForeignCurrency::currency).orElse(own);
        return own != null && MINOR_UNITS.contains(own) && !own.equals(listed)
                ? Optional.of(
                        Warning.suspectData(
                                asset.pointer() + "/currency is " + own + ", a hundredth of " + listed
                                        + ", but takes its fxRate; list the minor unit with an fxRate of its own, under a name such as GBX"))
                : Optional.empty();
    }
}
