package dev.cordillera.facade.fits;

import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.facade.PreparedMarket;
import dev.cordillera.failure.Failure;
import dev.cordillera.failure.RelocatedFailure;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.SettlementTime;
import dev.cordillera.market.TimeAxis;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteBucketing;
import dev.cordillera.math.Execution;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Basket;
import dev.cordillera.model.LocalStochastic;
import dev.cordillera.model.Marginal;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.model.SingleAssetSpec;
import dev.cordillera.risk.CalibrationJacobians;
import dev.cordillera.risk.GreekName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request's model, with parameters in place of each reference to a fit that the contract depends on. A reference
 * that it does not depend on stays as it is, unfitted.
 */
public record ResolvedModel(ModelSpec model, List<Warning> warnings, Map<String, StoredFit> fitsByAsset) {
    public static ResolvedModel of(
            PayoffContract contract, ModelSpec model, PreparedMarket market, FitResolver fits, Execution execution) {
        if (!refersToFit(model)
                || YearFractions.past(contract.paymentTime(market.state().axis()))) {
            return unchanged(model);
        }
        ResolvedContract claim = contract.resolve(market.state(), model.assetNames());
        List<Underlying> assets = claim.assets();
        double[] observations = contract.observations(market.state().axis());
        double end = claim.payoff().varianceHorizon(observations[observations.length - 1]);
        if (model instanceof Basket basket) {
            return ofBasket(basket, assets, end, market, fits, execution);
        }
        if (assets.size() != 1) {
            // The engine needs no model for no asset, and says what to do about several.
            return unchanged(model);
        }
        return ofAsset((SingleAssetSpec) model, "/model", assets.get(0), end, "", market, fits, execution);
    }

    private static ResolvedModel ofAsset(
            SingleAssetSpec model,
            String pointer,
            Underlying asset,
            double end,
            String prefix,
            PreparedMarket market,
            FitResolver fits,
            Execution execution) {
        if (model instanceof LocalStochastic leveraged && refersToFit(model)) {
            StoredFit fit = fits.referredTo(
                            (SingleAssetSpec) leveraged.stochastic(), pointer + "/stochastic", market, asset, execution)
                    .orElseThrow();
            // The leverage makes up for the fit's miss, and the surface says how far the quotes reach.
            List<Warning> warnings = warnings(fit, 0, prefix + "stochastic: ").stream()
                    .filter(warning -> !warning.code().equals(Warning.POOR_FIT))
                    .toList();
            try {
                return new ResolvedModel(
                        leveraged.over(fit.calibration().model()), warnings, Map.of(asset.name(), fit));
            } catch (Failure failure) {
                throw new RelocatedFailure(failure, pointer + "/" + failure.pointer());
            }
        }
        return fits.referredTo(model, pointer, market, asset, execution)
                .map(fit -> new ResolvedModel(
                        fit.calibration().model(),
                        fit.calibration().model().readsQuotes() ? List.of() : warnings(fit, end, prefix),
                        Map.of(asset.name(), fit)))
                .orElseGet(() -> unchanged(model));
    }

    private static ResolvedModel ofBasket(
            Basket basket,
            List<Underlying> assets,
            double end,
            PreparedMarket market,
            FitResolver fits,
            Execution execution) {
        List<Marginal> marginals = new ArrayList<>(basket.marginals());
        Map<String, StoredFit> used = new HashMap<>();
        List<Warning> warnings = new ArrayList<>();
        for (Underlying asset : assets) {
            int i = basket.assetNames().indexOf(asset.name());
            Require.that(i >= 0, "/model/marginals", "has no marginal for " + asset.name() + "; add one");
            ResolvedModel own = ofAsset(
                    marginals.get(i).model(),
                    "/model/marginals/" + i + "/model",
                    asset,
                    end,
                    asset.name() + ": ",
                    market,
                    fits,
                    execution);
            marginals.set(i, new Marginal(asset.name(), (SingleAssetSpec) own.model));
            used.putAll(own.fitsByAsset);
            warnings.addAll(own.warnings);
        }
        try {
            return new ResolvedModel(basket.withMarginals(marginals), warnings, used);
        } catch (Failure failure) {
            throw failure.pointer().startsWith("/")
                    ? failure
                    : new RelocatedFailure(failure, "/model/" + failure.pointer());
        }
    }

    /** The same with the fits that another contract needs of the same model. */
    public ResolvedModel with(ResolvedModel other) {
        ModelSpec merged = model;
        for (StoredFit fit : other.fitsByAsset.values()) {
            merged = merged.withModelOf(
                    fit.asset(), other.model.modelOf(fit.asset()).orElseThrow());
        }
        Map<String, StoredFit> all = new HashMap<>(fitsByAsset);
        all.putAll(other.fitsByAsset);
        return new ResolvedModel(
                merged,
                Stream.concat(warnings.stream(), other.warnings.stream())
                        .distinct()
                        .toList(),
                all);
    }

    /** The fit behind the model of one asset. */
    public @Nullable String calibrationId() {
        return model instanceof Basket || fitsByAsset.isEmpty()
                ? null
                : fitsByAsset.values().iterator().next().id();
    }

    /** The fits behind a basket, by asset. */
    public @Nullable Map<String, String> calibrationIds() {
        Map<String, String> ids = new TreeMap<>();
        fitsByAsset.forEach((asset, fit) -> ids.put(asset, fit.id()));
        return model instanceof Basket && !ids.isEmpty() ? ids : null;
    }

    /** The slopes of the fits that have parameters, to the buckets of quotes that these Greeks need. They are worked out when asked for. */
    public CalibrationJacobians slopes(MarketFits known, List<GreekName> greeks, Execution execution) {
        List<QuoteBucketing> bucketings = greeks.stream()
                .flatMap(name -> name.bucketing().stream())
                .sorted()
                .toList();
        return asset -> Optional.ofNullable(fitsByAsset.get(asset))
                .filter(fit -> !fit.calibration().model().readsQuotes())
                .map(fit -> known.slopes(fit, bucketings, execution));
    }

    /** Says which fits keep quotes still that a move of the whole market would take along, if these Greeks stand for such a move. */
    public List<Warning> heldQuoteWarnings(List<GreekName> greeks) {
        if (greeks.stream()
                .noneMatch(
                        name -> name != GreekName.QUOTE_VEGA && name.bucketing().isPresent())) {
            return List.of();
        }
        return new TreeMap<>(fitsByAsset)
                .values().stream()
                        .filter(fit -> !model.readsQuotesOf(fit.asset())
                                && fit.inputs().fitsMarksOrIndex())
                        .map(
                                fit -> new Warning(
                                        "QUOTES_HELD",
                                        "the fit of " + fit.asset()
                                                + " also meets swap marks or VIX quotes, which stay still when its options' quotes"
                                                + " move, so the Greeks to the quotes leave out the risk to those; a scenario with refit moves them too"))
                        .toList();
    }

    private static ResolvedModel unchanged(ModelSpec model) {
        return new ResolvedModel(model, List.of(), Map.of());
    }

    private static boolean refersToFit(ModelSpec model) {
        return model instanceof Basket basket
                ? basket.marginals().stream().anyMatch(marginal -> refersToFit(marginal.model()))
                : model instanceof LocalStochastic leveraged
                        ? !(leveraged.stochastic() instanceof AssetModel)
                        : !(model instanceof AssetModel);
    }

    private static List<Warning> warnings(StoredFit fit, double end, String prefix) {
        List<Warning> warnings = new ArrayList<>(fit.calibration().warnings());
        double lastExpiry = fit.lastExpiry();
        if (SettlementTime.isBeyond(lastExpiry, end)) {
            TimeAxis axis = new TimeAxis(fit.valuationDate(), 0);
            warnings.add(Warning.extrapolated("the contract runs to " + axis.describe(end)
                    + ", past the last expiry that the model was fitted to (" + axis.describe(lastExpiry) + ")"));
        }
        warnings.replaceAll(warning -> new Warning(warning.code(), prefix + warning.message()));
        return warnings;
    }
}
