package dev.cordillera.market;

import dev.cordillera.failure.MissingMarketData;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** One asset resolved into years from now: its spot, forwards and past. Immutable. */
public final class Underlying {
    private final Asset asset;
    private final String pointer;
    private final PriceHistory history;
    private final TimeAxis axis;
    private final double spot;
    private final double testedSpot;
    private final GrowthCurve rates;
    private final GrowthCurve carry;
    private final Underlying quoted;
    private final QuoteShift quoteShifts;
    private final Map<Class<?>, Object> derived;

    Underlying(Asset asset, String pointer, TimeAxis axis, GrowthCurve rates) {
        this.asset = asset;
        this.pointer = pointer;
        this.history = new PriceHistory(asset, axis, pointer);
        this.axis = axis;
        this.spot = asset.spot();
        this.testedSpot = spot;
        this.rates = rates;
        this.carry = carry(asset, pointer, axis, rates);
        this.quoted = this;
        this.derived = new ConcurrentHashMap<>();
        this.quoteShifts = QuoteShift.NONE;
    }

    private Underlying(
            Underlying from,
            TimeAxis axis,
            double spot,
            double testedSpot,
            GrowthCurve rates,
            GrowthCurve carry,
            QuoteShift quoteShifts) {
        this.asset = from.asset;
        this.pointer = from.pointer;
        this.history = from.history;
        this.axis = axis;
        this.spot = spot;
        this.testedSpot = testedSpot;
        this.rates = rates;
        this.carry = carry;
        this.quoted = from.quoted;
        this.derived = from.derived;
        this.quoteShifts = quoteShifts;
    }

    private static GrowthCurve carry(Asset asset, String pointer, TimeAxis axis, GrowthCurve rates) {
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
        return GrowthCurve.lastRateContinued(knots.values());
    }

    public String name() {
        return asset.name();
    }

    /** The asset as the request gave it. */
    public Asset asset() {
        return asset;
    }

    /** Where the asset stands in the request. */
    public String pointer() {
        return pointer;
    }

    public TimeAxis axis() {
        return axis;
    }

    public double spot() {
        return spot;
    }

    /** This asset before any move: the state in which its quotes were observed. */
    public Underlying asQuoted() {
        return quoted;
    }

    /** Something worked out from {@link #asQuoted}, once for all moves. The work must not call this in turn. */
    public <T> T fromQuotes(Class<T> type, Function<Underlying, T> work) {
        return type.cast(derived.computeIfAbsent(type, key -> work.apply(quoted)));
    }

    /** What moves have added to the volatility of the quotes of one expiry, in years as they were quoted. */
    public double quoteShift(double quotedYears) {
        return quoteShifts.byExpiry().applyAsDouble(quotedYears);
    }

    /** Whether a volatility that {@link #quoteShift} takes below zero stops there, instead of being refused. */
    public boolean floorsQuotes() {
        return quoteShifts.floored();
    }

    /** The logarithm of the bank account. */
    public GrowthCurve rates() {
        return rates;
    }

    /** The logarithm of the forward over the spot. */
    public GrowthCurve carry() {
        return carry;
    }

    public double forward(double years) {
        return spot * StrictMath.exp(carry.at(years));
    }

    public double discountFactor(double years) {
        return StrictMath.exp(-rates.at(years));
    }

    /**
     * The price observed at a time that is not in the future, in today's shares. With no fixing, the valuation time
     * and any time that a scenario has rolled over observe the spot.
     */
    public double observed(double years) {
        return observed(years, spot);
    }

    /**
     * The same as a barrier, a corridor or a ranking sees it. A Greek's bump does not move it: the value jumps where
     * today's test changes its outcome, and a derivative must not be taken across that.
     */
    public double tested(double years) {
        return observed(years, testedSpot);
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
        return Times.past(requestYears) && history.fixing(requestYears).isEmpty();
    }

    /** The first fixing at or after a time, in today's shares, or the spot if there is none. */
    public double priceFrom(double years) {
        return history.firstFixingFrom(years + axis.elapsedYears()).orElse(spot);
    }

    /** Cash per share of today that went ex after one time, up to and including another. */
    public double dividends(double after, double upTo) {
        return history.dividends(after + axis.elapsedYears(), upTo + axis.elapsedYears());
    }

    /** A level written in the shares of an earlier time, in today's shares. */
    public double inTodaysShares(double level, double writtenAtYears) {
        return level / history.splitRatioAfter(writtenAtYears + axis.elapsedYears());
    }

    Underlying spotScaled(double factor) {
        return new Underlying(this, axis, spot * factor, testedSpot * factor, rates, carry, quoteShifts);
    }

    Underlying spotBumped(double factor) {
        return new Underlying(this, axis, spot * factor, testedSpot, rates, carry, quoteShifts);
    }

    Underlying rateShifted(double shift) {
        return new Underlying(this, axis, spot, testedSpot, rates.plusRate(shift), carry.plusRate(shift), quoteShifts);
    }

    Underlying rolled(TimeAxis later, double years) {
        return new Underlying(
                this, later, spot, testedSpot, rates.seenAfter(years), carry.seenAfter(years), quoteShifts);
    }

    /** With the quoted volatilities of each expiry, in years as quoted, shifted. */
    public Underlying quotesShifted(DoubleUnaryOperator shiftByExpiry) {
        return new Underlying(this, axis, spot, testedSpot, rates, carry, quoteShifts.plus(shiftByExpiry));
    }

    Underlying quotesFloored() {
        return new Underlying(this, axis, spot, testedSpot, rates, carry, new QuoteShift(quoteShifts.byExpiry(), true));
    }
}
