package dev.cordillera.risk.explain;

import dev.cordillera.contract.AssetLevel;
import dev.cordillera.contract.MultiAssetContract;
import dev.cordillera.contract.PayoffContract;
import dev.cordillera.contract.RedatedTerms;
import dev.cordillera.contract.SingleAssetContract;
import dev.cordillera.contract.vix.VolatilityIndexContract;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.market.YearFractions;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.ModelSpec;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.engine.ResolvedTrade;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The markets through which a position passes from one day's to another's. All but the last count time from the first day, and prices in its
 * shares, so the contract's terms and the first day's model keep their meaning.
 */
public final class MarketSteps {
    private final PricedTrade start;
    private final PricedTrade end;
    private final double years;
    private final boolean paid;
    private final MarketState rolled;
    private final MarketState afterSpots;

    /**
     * Lays out the steps between two prices of one position.
     *
     * @param years from the first valuation date to the second
     */
    public MarketSteps(PricedTrade start, PricedTrade end, double years) {
        this.start = start;
        this.end = end;
        this.years = years;
        double payment = start.trade().problem().paymentYears();
        this.paid = YearFractions.before(payment, years);
        // Time stops at the last payment, where the position's value is that payment.
        double roll = paid ? payment : years;
        this.rolled = roll > 0 ? from().rolled(roll) : from();
        MarketState moved = rolled.withFixingsOf(to(), years);
        for (String asset : paid ? List.<String>of() : assets()) {
            double spot = rolled.underlying(asset, "/contract").spot();
            moved = moved.spotScaled(asset::equals, laterSpot(asset).orElse(spot) / spot);
        }
        this.afterSpots = moved;
    }

    PricedTrade start() {
        return start;
    }

    PricedTrade end() {
        return end;
    }

    double years() {
        return years;
    }

    /** Whether the last payment comes before the later date. */
    boolean paid() {
        return paid;
    }

    MarketState from() {
        return start.trade().market();
    }

    MarketState to() {
        return end.trade().market();
    }

    /** The earlier market's assets that the contract is written on. */
    List<String> assets() {
        return start.trade().contract().assetsIn(from(), start.trade().model().assetNames());
    }

    /** In the earlier market's shares. */
    private Optional<Double> laterSpot(String asset) {
        return to().listed(asset).map(later -> later.spot() * later.splitRatioSince(-years));
    }

    /** How far the step SPOT moves an asset's price: to the later spot, or to the contract's last fixing if that has been made. */
    double spotMove(String asset) {
        Underlying before = rolled.underlying(asset, "/contract");
        Underlying after = afterSpots.underlying(asset, "/contract");
        double[] observations = start.trade().contract().observations(rolled.axis());
        double last = observations[observations.length - 1];
        if (last > 0 || before.lacksFixing(last)) {
            return after.spot() - before.spot();
        }
        Double stated = statedFinalLevel(asset);
        if (stated != null) {
            return after.inTodaysShares(stated, last) - before.observed(last);
        }
        return after.lacksFixing(last) ? after.spot() - before.spot() : after.observed(last) - before.observed(last);
    }

    /** That of a volatility index is no price of the asset. */
    private @Nullable Double statedFinalLevel(String asset) {
        PayoffContract contract = end.trade().contract();
        if (contract instanceof MultiAssetContract basket) {
            return Objects.requireNonNullElse(basket.finalLevels(), List.<AssetLevel>of()).stream()
                    .filter(each -> each.asset().equals(asset))
                    .map(AssetLevel::level)
                    .findAny()
                    .orElse(null);
        }
        return contract instanceof SingleAssetContract single && !(contract instanceof VolatilityIndexContract)
                ? single.finalLevel()
                : null;
    }

    /** The market once a step has been taken. */
    MarketState after(PnlStepName step) {
        return switch (step) {
            case TIME -> rolled;
            case SPOT -> afterSpots;
            case RATES -> paid ? afterSpots : afterSpots.withRatesOf(to());
            case DIVIDENDS -> paid ? afterSpots : afterSpots.withRatesOf(to()).withDividendsOf(to());
            case VOLATILITY, FX -> to();
        };
    }

    /** The position once a step has been taken. Only the later market's fixings can settle it, so TIME knows no final level. */
    ResolvedTrade trade(PnlStepName step) {
        ResolvedTrade first = start.trade();
        return switch (step) {
            case TIME -> first.moved(rolled, first.model());
            case SPOT, RATES, DIVIDENDS ->
                first.moved(
                        RedatedTerms.withFinalLevelsOf(
                                first.contract(), end.trade().contract()),
                        after(step),
                        model());
            case VOLATILITY, FX -> end.trade();
        };
    }

    /** The first day's model. A restated fixing can bring back an asset for which that day needed no fit, which then has the later one. */
    private ModelSpec model() {
        ModelSpec model = start.trade().model();
        for (Underlying asset : end.trade().problem().assets()) {
            Optional<AssetModel> later = end.trade().model().modelOf(asset.name());
            if (model.modelOf(asset.name()).isEmpty() && later.isPresent()) {
                model = model.withModelOf(asset.name(), later.get());
            }
        }
        return model;
    }
}
