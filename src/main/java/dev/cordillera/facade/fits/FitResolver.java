package dev.cordillera.facade.fits;

import dev.cordillera.facade.ContentHash;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.Market;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.model.Calibrated;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.model.SingleAssetSpec;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the fit that a model asks for. */
public record FitResolver(FitSource source) {
    /** The fit that the model at {@code pointer} refers to; none if it gives its own parameters. */
    Optional<StoredFit> referredTo(
            SingleAssetSpec model, String pointer, PreparedMarket market, Underlying asset, Execution execution) {
        Supplier<StoredFit> lookUp;
        if (model instanceof FitToQuotes request) {
            lookUp = () ->
                    fit(market.market(), asset, request, pointer, execution).fit();
        } else if (model instanceof Calibrated earlier) {
            lookUp = () ->
                    earlier(earlier.calibrationId(), pointer + "/calibrationId", market.market(), asset, execution);
        } else {
            return Optional.empty();
        }
        return Optional.of(market.fits().fit(asset.name(), model, pointer, lookUp));
    }

    /** The fit of an asset's quotes. {@code pointer} is where the request for it stands. */
    public FitSource.FitLookup fit(
            Market market, Underlying asset, FitToQuotes request, String pointer, Execution execution) {
        FitInputs inputs = FitInputs.of(market, asset.asGiven(), request);
        String id = ContentHash.of(inputs);
        try {
            return source.get(id, own -> inputs.fit(id, own), execution);
        } catch (Failure failure) {
            throw FitInputs.relocated(failure, asset.pointer(), pointer);
        }
    }

    private StoredFit earlier(String id, String pointer, Market market, Underlying asset, Execution execution) {
        StoredFit fit = source.find(id, pointer);
        if (!fit.asset().equals(asset.name()) || !Objects.equals(fit.valuationDate(), market.valuationDate())) {
            throw new UnsupportedCombination(
                    pointer,
                    "was fitted to " + describe(fit.asset(), fit.valuationDate()) + ", and this is "
                            + describe(asset.name(), market.valuationDate())
                            + "; calibrate again, or send the fitted parameters as the model");
        }
        if (!fit.clock().equals(asset.axis().clock())) {
            throw new UnsupportedCombination(
                    pointer,
                    "was fitted under another tradingTime, so its parameters mean other prices here; calibrate again, or"
                            + " send the tradingTime of the fit");
        }
        Underlying fitted = fit.inputs().asset(execution);
        if (fitted.hasSolvedForwards()
                && asset.asset().dividendYield() == null
                && asset.asset().forwards() == null) {
            throw new UnsupportedCombination(
                    pointer,
                    "was fitted under the borrow that its American calls and puts imply, and this market gives no borrow; send those quotes, or a dividendYield or forwards");
        }
        if (!cash(fitted).equals(cash(asset))) {
            throw new UnsupportedCombination(
                    pointer,
                    "was fitted under other cash dividends, so its parameters mean other prices here; calibrate again, or send the dividends of the fit");
        }
        if (fit.calibration().model().readsQuotes()
                && !FitInputs.of(market, asset.asGiven(), fit.inputs().request())
                        .market()
                        .equals(fit.inputs().market())) {
            throw new UnsupportedCombination(
                    pointer,
                    "is a surface, which is read from the market and not from the fit, and this market is not the one that it was fitted to; send that market, or use the model LOCAL_VOLATILITY");
        }
        return fit;
    }

    /** The future cash dividends, by the day on which they go ex. */
    private static Map<Long, Double> cash(Underlying asset) {
        return asset.asQuoted().forwards().dividends().stream()
                .filter(dividend -> dividend.drop().cash() > 0)
                .collect(Collectors.toMap(
                        dividend -> Math.round(dividend.years() * YearFractions.DAYS_PER_YEAR),
                        dividend -> dividend.drop().cash(),
                        Double::sum));
    }

    private static String describe(String asset, @Nullable LocalDate date) {
        return asset + (date == null ? " with no valuation date" : " on " + date);
    }
}
