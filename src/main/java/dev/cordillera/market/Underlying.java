package dev.cordillera.market;

import dev.cordillera.failure.MissingMarketData;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * One asset's spot, forward curve and fixings, with all times in years from now. It is immutable. "Today's shares"
 * means adjusted for every split up to the valuation date.
 */
public final class Underlying {
    private final Asset asset;
    private final String pointer;
    private final FixingHistory history;
    private final TimeAxis axis;
    private final double spot;
    private final double unbumpedSpot;
    private final LogGrowthCurve rates;
    private final LogGrowthCurve carry;
    private final Underlying quoted;
    private final QuoteShift volatilityShift;
    private final Map<Class<?>, Object> cache;

    Underlying(Asset asset, String pointer, TimeAxis axis, LogGrowthCurve rates) {
        this.asset = asset;
        this.pointer = pointer;
        this.history = new FixingHistory(asset, axis, pointer);
        this.axis = axis;
        this.spot = asset.spot();
        this.unbumpedSpot = spot;
        this.rates = rates;
        this.carry = carry(asset, pointer, axis, rates);
        this.quoted = this;
        this.cache = new ConcurrentHashMap<>();
        this.volatilityShift = QuoteShift.NONE;
    }

    private Underlying(
            Underlying from,
            TimeAxis axis,
            double spot,
            double unbumpedSpot,
            LogGrowthCurve rates,
            LogGrowthCurve carry,
            QuoteShift volatilityShift) {
        this.asset = from.asset;
        this.pointer = from.pointer;
        this.history = from.history;
        this.axis = axis;
        this.spot = spot;
        this.unbumpedSpot = unbumpedSpot;
        this.rates = rates;
        this.carry = carry;
        this.quoted = from.quoted;
        this.cache = from.cache;
        this.volatilityShift = volatilityShift;
    }

    private static LogGrowthCurve carry(Asset asset, String pointer, TimeAxis axis, LogGrowthCurve rates) {
        List<ForwardPoint> forwards = asset.forwards();
        if (forwards == null) {
            return rates.plusRate(-Objects.requireNonNullElse(asset.dividendYield(), 0.0));
        }
        TimeSeries knots = new TimeSeries();
        for (int i = 0; i < forwards.size(); i++) {
            ForwardPoint point = forwards.get(i);
            String at = pointer + "/forwards/" + i;
            double years = axis.years(point.expiryDate(), point.expiryYears(), at + "/expiry");
            knots.addFuture(years, StrictMath.log(point.forward() / asset.spot()), at);
        }
        return LogGrowthCurve.lastRateContinued(knots.values());
    }

    public String name() {
        return asset.name();
    }

    /** The asset as the request gave it. */
    public Asset asset() {
        return asset;
    }

    /** The JSON Pointer to the asset in the request. */
    public String pointer() {
        return pointer;
    }

    public TimeAxis axis() {
        return axis;
    }

    public double spot() {
        return spot;
    }

    /** This asset before any bump or scenario: the state in which its quotes were observed. */
    public Underlying asQuoted() {
        return quoted;
    }

    /**
     * Computes a value from {@link #asQuoted} once, and caches it by type for every shifted copy of this asset.
     * {@code work} must not call this method.
     */
    public <T> T cached(Class<T> type, Function<Underlying, T> work) {
        return type.cast(cache.computeIfAbsent(type, key -> work.apply(quoted)));
    }

    /**
     * The total shift of the implied volatilities of one expiry. {@code quotedYears} is that expiry before any roll.
     */
    public double quoteShift(double quotedYears) {
        return volatilityShift.byExpiry().applyAsDouble(quotedYears);
    }

    /** Whether a volatility that {@link #quoteShift} makes negative is floored at zero instead of being refused. */
    public boolean floorsQuotes() {
        return volatilityShift.floored();
    }

    /** {@code -ln(discount factor)} by time. */
    public LogGrowthCurve rates() {
        return rates;
    }

    /** {@code ln(forward / spot)} by time. */
    public LogGrowthCurve carry() {
        return carry;
    }

    public double forward(double years) {
        return spot * StrictMath.exp(carry.at(years));
    }

    public double discountFactor(double years) {
        return StrictMath.exp(-rates.at(years));
    }

    /**
     * The fixing at a time that is not in the future, in today's shares. If there is none, the spot is used for the
     * valuation time and for any time that a scenario has rolled past. An earlier time is refused.
     */
    public double observed(double years) {
        return observed(years, spot);
    }

    /**
     * {@link #observed} without a Greek's spot bump, for barrier, corridor and ranking conditions. The value jumps
     * where today's condition changes its outcome, and a finite difference must not straddle that jump.
     */
    public double observedUnbumped(double years) {
        return observed(years, unbumpedSpot);
    }

    private double observed(double years, double today) {
        OptionalDouble fixing = history.fixing(years + axis.elapsedYears());
        if (fixing.isEmpty() && lacksFixing(years)) {
            throw new MissingMarketData(
                    pointer + "/fixings",
                    name() + " has no fixing at " + axis.describe(years) + ", which the contract observes; add it");
        }
        return fixing.orElse(today);
    }

    /** Whether {@link #observed} would refuse this time. */
    public boolean lacksFixing(double years) {
        double requestYears = years + axis.elapsedYears();
        return YearFractions.past(requestYears) && history.fixing(requestYears).isEmpty();
    }

    /** The first fixing at or after a time, in today's shares, or the spot if there is none. */
    public double nextFixingOrSpot(double years) {
        return history.firstFixingFrom(years + axis.elapsedYears()).orElse(spot);
    }

    /** The sum of the cash dividends with ex-dates in {@code (after, upTo]}, in today's shares. */
    public double dividends(double after, double upTo) {
        return history.dividends(after + axis.elapsedYears(), upTo + axis.elapsedYears());
    }

    /** Adjusts a price level for the splits since {@code writtenAtYears}: 100 becomes 50 after a two-for-one split. */
    public double inTodaysShares(double level, double writtenAtYears) {
        return level / history.splitRatioAfter(writtenAtYears + axis.elapsedYears());
    }

    /** Another asset on the same rates and clock, at a JSON Pointer of its own. */
    public Underlying related(Asset other, String otherPointer) {
        return new Underlying(other, otherPointer, axis, rates);
    }

    Underlying spotScaled(double factor) {
        return new Underlying(this, axis, spot * factor, unbumpedSpot * factor, rates, carry, volatilityShift);
    }

    Underlying spotBumped(double factor) {
        return new Underlying(this, axis, spot * factor, unbumpedSpot, rates, carry, volatilityShift);
    }

    Underlying rateShifted(double shift) {
        return new Underlying(
                this, axis, spot, unbumpedSpot, rates.plusRate(shift), carry.plusRate(shift), volatilityShift);
    }

    Underlying rolled(TimeAxis later, double years) {
        return new Underlying(
                this, later, spot, unbumpedSpot, rates.rolled(years), carry.rolled(years), volatilityShift);
    }

    /** Adds to the quotes' implied volatilities. The shift is a function of the expiry in years, before any roll. */
    public Underlying quotesShifted(DoubleUnaryOperator shiftByExpiry) {
        return new Underlying(this, axis, spot, unbumpedSpot, rates, carry, volatilityShift.plus(shiftByExpiry));
    }

    Underlying quotesFloored() {
        return new Underlying(
                this, axis, spot, unbumpedSpot, rates, carry, new QuoteShift(volatilityShift.byExpiry(), true));
    }

    /**
     * The accumulated shifts of the quotes' implied volatilities.
     *
     * @param byExpiry the shift as a function of the expiry in years, before any roll
     * @param floored whether a volatility that becomes negative is floored at zero instead of being refused
     */
    private record QuoteShift(DoubleUnaryOperator byExpiry, boolean floored) {
        static final QuoteShift NONE = new QuoteShift(expiry -> 0, false);

        QuoteShift plus(DoubleUnaryOperator more) {
            return new QuoteShift(expiry -> byExpiry.applyAsDouble(expiry) + more.applyAsDouble(expiry), floored);
        }
    }
}
