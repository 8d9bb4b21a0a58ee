package dev.cordillera.market;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Require;
import dev.cordillera.market.american.ImpliedBorrow;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.math.Execution;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A market with all times in years from now. It is immutable: a bump or scenario returns a new state. Shifts are
 * applied to an asset only when it is looked up, so unused assets cost nothing.
 */
public final class MarketState {
    private final Currencies currencies;
    private final TimeAxis axis;
    private final LogGrowthCurve rates;
    private final Map<String, Underlying> assets;
    private final UnaryOperator<Underlying> shifts;
    private final SmileDynamics smileDynamics;
    private final Execution execution;

    private MarketState(
            Currencies currencies,
            TimeAxis axis,
            LogGrowthCurve rates,
            Map<String, Underlying> assets,
            UnaryOperator<Underlying> shifts,
            SmileDynamics smileDynamics,
            Execution execution) {
        this.currencies = currencies;
        this.axis = axis;
        this.rates = rates;
        this.assets = assets;
        this.shifts = shifts;
        this.smileDynamics = smileDynamics;
        this.execution = execution;
    }

    public static MarketState of(Market market) {
        TimeAxis axis =
                new TimeAxis(market.valuationDate(), 0, TradingClock.of(market.tradingTime(), market.valuationDate()));
        LogGrowthCurve rates = rates(market.rate(), market.rateCurve(), "/market", axis);
        Currencies currencies = Currencies.of(market);
        Map<String, LogGrowthCurve> foreignRates = new HashMap<>();
        for (ForeignCurrency each : Objects.requireNonNullElse(market.currencies(), List.<ForeignCurrency>of())) {
            foreignRates.put(each.currency(), rates(each.rate(), each.rateCurve(), currencies.pointer(each), axis));
        }
        Map<String, Underlying> assets = new LinkedHashMap<>();
        for (Asset asset : market.assets()) {
            String pointer = "/market/assets/" + assets.size();
            // An asset in a currency with no entry is refused when it is looked up, so the market's rates only hold its
            // place.
            LogGrowthCurve own = currencies
                    .entry(asset.currency())
                    .map(entry -> foreignRates.get(entry.currency()))
                    .orElse(rates);
            assets.put(asset.name(), new Underlying(asset, pointer, axis, own));
        }
        return new MarketState(
                currencies,
                axis,
                rates,
                assets,
                UnaryOperator.identity(),
                SmileDynamics.STICKY_STRIKE,
                Execution.SERIAL);
    }

    private static LogGrowthCurve rates(
            @Nullable Double rate, @Nullable List<RatePoint> curve, String pointer, TimeAxis axis) {
        if (curve == null) {
            return LogGrowthCurve.flat(Objects.requireNonNull(rate));
        }
        TimeSeries knots = new TimeSeries();
        for (int i = 0; i < curve.size(); i++) {
            RatePoint point = curve.get(i);
            String at = pointer + "/rateCurve/" + i;
            double years = axis.years(point.maturityDate(), point.maturityYears(), at + "/maturity");
            knots.addFuture(years, point.zeroRate() * years, at);
        }
        return LogGrowthCurve.flatZeroRateAfter(knots.values());
    }

    public Currencies currencies() {
        return currencies;
    }

    /** The currency that an asset of the market names, if that is not the market's. */
    public Optional<String> foreignCurrencyOf(String asset) {
        return Optional.ofNullable(assets.get(asset))
                .map(listed -> listed.asset().currency())
                .filter(currencies::isForeign);
    }

    public TimeAxis axis() {
        return axis;
    }

    /** In the market's own currency. An {@link Underlying} has that of its own. */
    public double discountFactor(double years) {
        return StrictMath.exp(-rates.at(years));
    }

    public List<String> assetNames() {
        return List.copyOf(assets.keySet());
    }

    /** An asset as the request gave it, with no move and no borrow solved for. */
    public Optional<Underlying> asListed(String name) {
        return Optional.ofNullable(assets.get(name));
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
        String own = found.asset().currency();
        if (currencies.isForeign(own) && currencies.entry(own).isEmpty()) {
            throw new MissingMarketData(
                    found.pointer() + "/currency",
                    "is " + own + " but the market is in " + currencies.domestic() + "; add " + own
                            + " to market.currencies, with its rate and fxRate");
        }
        return shifts.apply(ImpliedBorrow.appliedTo(found, execution));
    }

    /** Scales the spots and forwards of the chosen assets. Fixings stay. */
    public MarketState spotScaled(Predicate<String> chosen, double factor) {
        return moved(axis, rates, asset -> chosen.test(asset.name()) ? asset.spotScaled(factor, smileDynamics) : asset);
    }

    /**
     * Scales one asset's spot and forwards for a finite-difference Greek. {@link Underlying#observedUnbumped} does not change.
     */
    public MarketState spotBumped(String name, double factor) {
        return spotsBumped(name::equals, factor);
    }

    /** The same for several. */
    public MarketState spotsBumped(Predicate<String> chosen, double factor) {
        return moved(axis, rates, asset -> chosen.test(asset.name()) ? asset.spotBumped(factor, smileDynamics) : asset);
    }

    /** Adds to the implied volatility of the chosen assets' quotes. Only a model that reads quotes sees it. */
    public MarketState quotesShifted(Predicate<String> chosen, QuoteShift shift) {
        return moved(axis, rates, asset -> chosen.test(asset.name()) ? asset.quotesShifted(shift) : asset);
    }

    /**
     * The same for a shift that every strike of an expiry shares.
     *
     * @param shiftByExpiry the shift for the quotes of an expiry, given as {@link QuoteSlice#years}
     */
    public MarketState quotesShifted(Predicate<String> chosen, DoubleUnaryOperator shiftByExpiry) {
        return quotesShifted(chosen, (expiryYears, moneyness) -> shiftByExpiry.applyAsDouble(expiryYears));
    }

    /** Floors an asset's shifted quote volatilities at zero. Otherwise a shift that makes one negative is refused. */
    public MarketState quotesFloored(String name) {
        return moved(axis, rates, asset -> asset.name().equals(name) ? asset.quotesFloored() : asset);
    }

    /** Adds to every zero rate, in every currency. Dividend yields stay, so forwards move. */
    public MarketState rateShifted(double shift) {
        return moved(axis, rates.plusRate(shift), asset -> asset.rateShifted(shift));
    }

    /** Adds a yield to the chosen assets', on top of any forwards or listed dividends. Quotes keep their volatility by strike. */
    public MarketState dividendShifted(Predicate<String> chosen, double shift) {
        return moved(axis, rates, asset -> chosen.test(asset.name()) ? asset.dividendShifted(shift) : asset);
    }

    /** Moves the valuation time forward. Spots stay, and every forward rate and yield stays on its date. */
    public MarketState rolled(double years) {
        TimeAxis later = axis.rolled(years);
        return moved(later, rates.rolled(years), asset -> asset.rolled(later, years));
    }

    /**
     * Takes the fixings, past dividends and splits of a market that is so many years after the request's. Spots stay, and prices stay in
     * this market's shares. An observation before then with no fixing is refused.
     */
    public MarketState withFixingsOf(MarketState later, double years) {
        return moved(
                axis,
                rates,
                asset -> LaterMarketMoves.fixings(
                        asset, later.listed(asset.name()).orElse(null), years));
    }

    /** Takes the rates, in every currency, of the market whose date this one was rolled to. Yields stay, so forwards move. */
    public MarketState withRatesOf(MarketState later) {
        return moved(
                axis,
                later.rates,
                asset -> later.listed(asset.name())
                        .map(then -> LaterMarketMoves.rates(asset, then))
                        .orElse(asset));
    }

    /** Takes that market's yields, forwards and future dividends, once it has its rates. Quotes keep their volatility by strike. */
    public MarketState withDividendsOf(MarketState later) {
        return moved(
                axis,
                rates,
                asset -> later.listed(asset.name())
                        .map(then -> LaterMarketMoves.dividends(asset, then))
                        .orElse(asset));
    }

    /** The asset of a name, if the market has one. */
    public Optional<Underlying> listed(String name) {
        return assets.containsKey(name) ? Optional.of(underlying(name, "/market/assets")) : Optional.empty();
    }

    /** The same market, whose quotes obey these dynamics in every later move of a spot. */
    public MarketState with(SmileDynamics other) {
        return new MarketState(currencies, axis, rates, assets, shifts, other, execution);
    }

    public SmileDynamics smileDynamics() {
        return smileDynamics;
    }

    public MarketState with(Currencies other) {
        return new MarketState(other, axis, rates, assets, shifts, smileDynamics, execution);
    }

    /** The same market, whose look-ups stop with a computation. A look-up may solve for an asset's borrow. */
    public MarketState under(Execution other) {
        return new MarketState(currencies, axis, rates, assets, shifts, smileDynamics, other);
    }

    private MarketState moved(TimeAxis newAxis, LogGrowthCurve newRates, UnaryOperator<Underlying> move) {
        return new MarketState(
                currencies,
                newAxis,
                newRates,
                assets,
                asset -> move.apply(shifts.apply(asset)),
                smileDynamics,
                execution);
    }
}
