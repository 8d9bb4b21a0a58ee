package dev.cordillera.facade.fits;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.FittedQuote;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexFit;
import dev.cordillera.contract.vix.VolatilityIndexPayoff;
import dev.cordillera.market.TradingClock;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A fit, with all that it was made from, so that it can be made again from moved quotes. */
public record StoredFit(String id, FitInputs inputs, Calibration calibration) {
    /** The valuation date that it may be used on. */
    public @Nullable LocalDate valuationDate() {
        return inputs.market().valuationDate();
    }

    /** The clock that it may be used on. */
    TradingClock clock() {
        return TradingClock.of(inputs.market().tradingTime(), valuationDate());
    }

    /** The asset that it may be used for. */
    public String asset() {
        return inputs.market().assets().get(0).name();
    }

    /** Years to the last expiry that the fit saw, where a VIX future counts to the end of its window. */
    double lastExpiry() {
        List<FittedQuote> quotes = calibration.fit().quotes();
        VolatilityIndexFit index = calibration.fit().volatilityIndex();
        return DoubleStream.concat(
                        quotes.stream().filter(quote -> quote.weight() > 0).mapToDouble(FittedQuote::expiryYears),
                        index == null
                                ? DoubleStream.empty()
                                : index.futures().stream()
                                        .mapToDouble(
                                                future -> future.expiryYears() + VolatilityIndexPayoff.WINDOW_YEARS))
                .max()
                .orElse(0);
    }
}
