package dev.cordillera.market;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.market.quotes.QuoteSlice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A market with all times in years from now. It is immutable: a bump or scenario returns a new state. Shifts are
 * applied to an asset only when it is looked up, so unused assets cost nothing.
 */
public final class MarketState {
    private final @Nullable String currency;
    private final TimeAxis axis;
    private final LogGrowthCurve rates;
    private final Map<String, Underlying> assets;
    private final UnaryOperator<Underlying> shifts;

    private MarketState(
            @Nullable String currency,
            TimeAxis axis,
            LogGrowthCurve rates,
            Map<String, Underlying> assets,
            UnaryOperator<Underlying> shifts) {
        this.currency = currency;
        this.axis = axis;
        this.rates = rates;
        this.assets = assets;
        this.shifts = shifts;
    }

    public static MarketState of(Market market) {
        TimeAxis axis =
                new TimeAxis(market.valuationDate(), 0, TradingClock.of(market.tradingTime(), market.valuationDate()));
        LogGrowthCurve rates = rates(market, axis);
        String currency = market.currency();
        Map<String, Underlying> assets = new LinkedHashMap<>();
        for (Asset asset : market.assets()) {
            String pointer = "/market/assets/" + assets.size();
            currency = commonCurrency(currency, asset.currency(), pointer + "/currency");
            assets.put(asset.name(), new Underlying(asset, pointer, axis, rates));
        }
        return new MarketState(currency, axis, rates, assets, UnaryOperator.identity());
    }

    private static LogGrowthCurve rates(Market market, TimeAxis axis) {
        List<RatePoint> curve = market.rateCurve();
        if (curve == null) {
            return LogGrowthCurve.flat(Objects.requireNonNull(market.rate()));
        }
        TimeSeries knots = new TimeSeries();
        for (int i = 0; i < curve.size(); i++) {
            RatePoint point = curve.get(i);
            String at = "/market/rateCurve/" + i;
            double years = axis.years(point.maturityDate(), point.maturityYears(), at + "/maturity");
            knots.addFuture(years, point.zeroRate() * years, at);
        }
        return LogGrowthCurve.flatZeroRateAfter(knots.values());
    }

    private static @Nullable String commonCurrency(@Nullable String known, @Nullable String other, String pointer) {
        if (known != null && other != null && !known.equalsIgnoreCase(other)) {
            throw new UnsupportedCombination(
                    pointer,
                    "is " + other + " but the market is in " + known + "; quantos are not priced, so use one currency");
        }
        return known != null ? known : other;
    }

    /** The currency that the market or its assets name, if any does. */
    public @Nullable String currency() {
        return currency;
    }

    /** The currency of a price, given the one that its contract names. Refuses a second currency. */
    public @Nullable String currencyWith(@Nullable String other, String pointer) {
        return commonCurrency(currency, other, pointer);
    }

    public TimeAxis axis() {
        return axis;
    }

    public double discountFactor(double years) {
        return StrictMath.exp(-rates.at(years));
    }

    public List<String> assetNames() {
        return List.copyOf(assets.keySet());
    }

    /** The asset that the field at {@code pointer} names. The field may be absent when the market has one asset. */
    public Underlying underlying(@Nullable String name, String pointer) {
        if (assets.isEmpty()) {
            throw new MissingMarketData("/market/assets", "is empty; add the underlying");
        }
        Require.that(name != null || assets.size() == 1, pointer, "is required when the market has several assets");
        Underlying found = name == null ? assets.values().iterator().next() : assets.get(name);
        if (found == null) {
            throw new MissingMarketData(pointer, "the market has no asset named " + name + "; add it to market.assets");
        }
        return shifts.apply(found);
    }

    /** Scales the spots and forwards of the chosen assets. Fixings stay. */
    public MarketState spotScaled(Predicate<String> chosen, double factor) {
        return moved(axis, rates, asset -> chosen.test(asset.name()) ? asset.spotScaled(factor) : asset);
    }

    /**
     * Scales one asset's spot and forwards for a finite-difference Greek. {@link Underlying#observedUnbumped} does not change.
     */
    public MarketState spotBumped(String name, double factor) {
        return moved(axis, rates, asset -> asset.name().equals(name) ? asset.spotBumped(factor) : asset);
    }

    /**
     * Adds to the implied volatility of the chosen assets' quotes. Only a model that reads quotes sees it.
     *
     * @param shiftByExpiry the shift for the quotes of an expiry, given as {@link QuoteSlice#years}
     */
    public MarketState quotesShifted(Predicate<String> chosen, DoubleUnaryOperator shiftByExpiry) {
        return moved(axis, rates, asset -> chosen.test(asset.name()) ? asset.quotesShifted(shiftByExpiry) : asset);
    }

    /** Floors an asset's shifted quote volatilities at zero. Otherwise a shift that makes one negative is refused. */
    public MarketState quotesFloored(String name) {
        return moved(axis, rates, asset -> asset.name().equals(name) ? asset.quotesFloored() : asset);
    }

    /** Adds to every zero rate. Dividend yields stay, so forwards move. */
    public MarketState rateShifted(double shift) {
        return moved(axis, rates.plusRate(shift), asset -> asset.rateShifted(shift));
    }

    /** Moves the valuation time forward. Spots stay, and every forward rate and yield stays on its date. */
    public MarketState rolled(double years) {
        TimeAxis later = axis.rolled(years);
        return moved(later, rates.rolled(years), asset -> asset.rolled(later, years));
    }

    private MarketState moved(TimeAxis newAxis, LogGrowthCurve newRates, UnaryOperator<Underlying> move) {
        return new MarketState(currency, newAxis, newRates, assets, asset -> move.apply(shifts.apply(asset)));
    }
}
