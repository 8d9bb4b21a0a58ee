package dev.cordillera.service.calibration;

import dev.cordillera.calibration.Calibration;
import dev.cordillera.calibration.FittedQuote;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.time.LocalDate;

/** A fit, with the valuation date and the asset that it may be used for. */
public record StoredFit(String id, @Nullable LocalDate valuationDate, String asset, Calibration calibration) {
    /** Years to the last expiry that the fit saw. */
    double lastExpiry() {
        List<FittedQuote> quotes = calibration.fit().quotes();
        return quotes.stream()
                .filter(quote -> quote.weight() > 0)
                .mapToDouble(FittedQuote::expiryYears)
                .max()
                .orElse(0);
    }
}
