package dev.cordillera.facade.fits;

import dev.cordillera.calibration.Calibrator;
import dev.cordillera.calibration.ModelFamilies;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.QuoteSensitivity;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.market.Asset;
import dev.cordillera.market.Dividend;
import dev.cordillera.market.Market;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.FitObjective;
import dev.cordillera.model.FitToQuotes;
import dev.cordillera.pricing.engine.Engine;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a fit depends on, with defaults resolved, so that its hash can be the fit's id. The fit itself runs on this
 * and not on the request, so nothing else can leak into it.
 *
 * @param market holds the one asset on its own currency's rates, without that currency's name or the asset's past
 * @param request the family, the objective and the fixed parameters
 */
public record FitInputs(Market market, FitToQuotes request, String calibratorVersion, String engineVersion) {
    private static final String ASSET = "/market/assets/0";

    public static FitInputs of(Market market, Asset asset, FitToQuotes request) {
        // With American quotes no yield is not a yield of 0: it asks for the borrow to be solved for.
        Double dividendYield = asset.dividendYield();
        if (dividendYield == null && asset.forwards() == null && !asset.hasAmericanQuotes()) {
            dividendYield = 0.0;
        }
        Asset quoted = new Asset(
                asset.name(),
                asset.spot(),
                null,
                dividendYield,
                asset.forwards(),
                null,
                futureDividends(market, asset),
                null,
                asset.quotes(),
                asset.varianceSwapQuotes(),
                asset.volatilityIndex(),
                null);
        return new FitInputs(
                market.ofOnly(quoted, asset.currency()),
                new FitToQuotes(
                        request.family(),
                        Objects.requireNonNullElse(request.objective(), FitObjective.IMPLIED_VOLATILITY),
                        new TreeMap<>(Objects.requireNonNullElse(request.fixedParameters(), Map.of())),
                        request.volatilityOfVolatility()),
                Calibrator.VERSION,
                Engine.VERSION);
    }

    private static @Nullable List<Dividend> futureDividends(Market market, Asset asset) {
        TimeAxis axis = new TimeAxis(market.valuationDate(), 0);
        List<Dividend> future = Objects.requireNonNullElse(asset.dividends(), List.<Dividend>of()).stream()
                .filter(dividend -> YearFractions.future(axis.years(dividend.exDate(), dividend.exYears(), ASSET)))
                .toList();
        return future.isEmpty() ? null : future;
    }

    public StoredFit fit(String id, Execution execution) {
        return new StoredFit(id, this, Calibrator.fit(asset(execution), request, execution));
    }

    Underlying asset(Execution execution) {
        return MarketState.of(market).under(execution).underlying(null, ASSET);
    }

    /** How the parameters fitted to these inputs move with each bucket of quotes. */
    List<QuoteSensitivity.BucketSensitivity> slopes(
            AssetModel fitted, List<QuoteBucketing> bucketings, Execution execution) {
        return QuoteSensitivity.of(asset(execution), request, fitted, bucketings, execution);
    }

    /** Whether the family reads swap marks or VIX quotes that the asset has. */
    boolean fitsMarksOrIndex() {
        ModelFamily family = ModelFamilies.named(request.family());
        Asset asset = market.assets().get(0);
        return (family.fitsVarianceSwaps() && asset.varianceSwapQuotes() != null)
                || (family.fitsVolatilityIndex() && asset.volatilityIndex() != null);
    }

    /** Points a fit's refusal into the request of one of the callers that share it. */
    public static Failure relocated(Failure failure, String assetPointer, String requestPointer) {
        String pointer = failure.pointer();
        if (pointer.startsWith(ASSET)) {
            return new RelocatedFailure(failure, assetPointer + pointer.substring(ASSET.length()));
        }
        return pointer.startsWith("/market") ? failure : new RelocatedFailure(failure, requestPointer + pointer);
    }
}
