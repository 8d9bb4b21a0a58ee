package dev.cordillera.market;

import dev.cordillera.failure.MissingMarketData;
import dev.cordillera.failure.Warning;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One asset's spot, forward curve and fixings, with all times in years from now. It is immutable. "Today's shares"
 * means adjusted for every split up to the valuation date.
 */
public final class Underlying {
    private final Asset asset;
    private final @Nullable SolvedForwards solved;
    private final String pointer;
    private final FixingHistory history;
    private final TimeAxis axis;
    private final double unbumpedSpot;
    private final LogGrowthCurve rates;
    private final ForwardCurve forwards;
    private final Underlying quoted;
    private final QuoteMoves quoteMoves;
    private final AssetCache cache;

    Underlying(Asset asset, String pointer, TimeAxis axis, LogGrowthCurve rates) {
        this(asset, null, pointer, axis, rates);
    }

    private Underlying(
            Asset asset, @Nullable SolvedForwards solved, String pointer, TimeAxis axis, LogGrowthCurve rates) {
        this.asset = asset;
        this.solved = solved;
        this.pointer = pointer;
        this.history = new FixingHistory(asset, axis, pointer);
        this.axis = axis;
        this.unbumpedSpot = asset.spot();
        this.rates = rates;
        this.forwards = AssetForwards.solvent(
                AssetForwards.of(asset, pointer, axis, rates, history.futureDividends()), pointer);
        this.quoted = this;
        this.cache = new AssetCache();
        this.quoteMoves = new QuoteMoves(QuoteShift.NONE, false, forwards);
    }

    private Underlying(
            Underlying from,
            TimeAxis axis,
            ForwardCurve forwards,
            double unbumpedSpot,
            LogGrowthCurve rates,
            QuoteMoves quoteMoves) {
        this(from, from.pointer, from.history, axis, forwards, unbumpedSpot, rates, quoteMoves);
    }

    private Underlying(
            Underlying from,
            String pointer,
            FixingHistory history,
            TimeAxis axis,
            ForwardCurve forwards,
            double unbumpedSpot,
            LogGrowthCurve rates,
            QuoteMoves quoteMoves) {
        this.asset = from.asset;
        this.solved = from.solved;
        this.pointer = pointer;
        this.history = history;
        this.axis = axis;
        this.unbumpedSpot = unbumpedSpot;
        this.rates = rates;
        this.forwards = AssetForwards.solvent(forwards, pointer);
        this.quoted = from.quoted;
        this.cache = from.cache;
        this.quoteMoves = quoteMoves;
    }

    public String name() {
        return asset.name();
    }

    /** The asset as the request gave it, with any forwards that were solved for. */
    public Asset asset() {
        return asset;
    }

    /** The same without those forwards. */
    public Asset asGiven() {
        return solved == null ? asset : solved.given();
    }

    /** Whether the forwards come from the asset's American calls and puts, and so have no place in the request. */
    public boolean hasSolvedForwards() {
        return solved != null;
    }

    /** What solving for the forwards left open. */
    public List<Warning> forwardWarnings() {
        return solved == null ? List.of() : solved.warnings();
    }

    /** This asset as it was quoted, on forwards that were solved for. */
    public Underlying withSolvedForwards(List<ForwardPoint> points, List<Warning> warnings) {
        return new Underlying(asset.withForwards(points), new SolvedForwards(asset, warnings), pointer, axis, rates);
    }

    /** The JSON Pointer to the asset in the request. */
    public String pointer() {
        return pointer;
    }

    public TimeAxis axis() {
        return axis;
    }

    public double spot() {
        return forwards.spot();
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
        return cache.get(type, () -> work.apply(quoted));
    }

    /**
     * The same for a large value, which the collector may take, since a book may read thousands of assets. {@code work} may
     * use either cache.
     */
    public <T> T softlyCached(Class<T> type, Function<Underlying, T> work) {
        return cache.getSoftly(type, () -> work.apply(quoted));
    }

    /** The total shift of the quotes' implied volatilities. */
    public QuoteShift quoteShift() {
        return quoteMoves.shift();
    }

    /** The forward against which the quoted strikes are read. It leaves out the moves of the spot that they followed. */
    public double forwardOfQuotes(double years) {
        return quoteMoves.forwards().forward(years);
    }

    /** Whether no move has changed the smiles of the martingale: there was none, or the quotes followed the spot. */
    public boolean keepsQuotedSmiles() {
        return equals(quoted) || (quoteMoves.equals(quoted.quoteMoves) && !forwards.paysCash());
    }

    /** Whether its quotes have been shifted, and nothing else has moved. */
    public boolean movedOnlyInQuotes() {
        return !equals(quoted) && forwards.equals(quoted.forwards);
    }

    /** Whether a volatility that {@link #quoteShift} makes negative is floored at zero instead of being refused. */
    public boolean floorsQuotes() {
        return quoteMoves.floored();
    }

    /** {@code -ln(discount factor)} by time. */
    public LogGrowthCurve rates() {
        return rates;
    }

    public ForwardCurve forwards() {
        return forwards;
    }

    /** Whether the request lists any future dividend. Its yield is then a cost of borrowing, and no dividend. */
    public boolean listsFutureDividends() {
        return history.listsFutureDividends();
    }

    /** The growth between ex-times: the rate less the borrow or the dividend yield. */
    public LogGrowthCurve carry() {
        return forwards.carry();
    }

    public double forward(double years) {
        return forwards.forward(years);
    }

    public double discountFactor(double years) {
        return StrictMath.exp(-rates.at(years));
    }

    /**
     * The fixing at a time that is not in the future, in today's shares. If there is none, the spot is used for the
     * valuation time and for any time that a scenario has rolled past, with the dividends since then added back. An earlier time
     * is refused.
     */
    public double observed(double years) {
        return observed(years, spot());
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
        return fixing.orElseGet(() -> dividends(Math.min(years, 0), 0).before(today));
    }

    /** Whether {@link #observed} would refuse this time. */
    public boolean lacksFixing(double years) {
        double requestYears = years + axis.elapsedYears();
        return YearFractions.before(requestYears, history.observedUntil())
                && history.fixing(requestYears).isEmpty();
    }

    /** Whether the price at a time has been observed. A scenario's roll in time observes nothing. */
    public boolean hasObserved(double years) {
        return !YearFractions.before(history.observedUntil(), years + axis.elapsedYears());
    }

    /** The first fixing at or after a time, in today's shares, or the spot if there is none. */
    public double nextFixingOrSpot(double years) {
        return history.firstFixingFrom(years + axis.elapsedYears()).orElse(spot());
    }

    /** The dividends, past or future, with ex-times in {@code (after, upTo]}, in today's shares. */
    public DividendDrop dividends(double after, double upTo) {
        return history.dividends(after + axis.elapsedYears(), upTo + axis.elapsedYears());
    }

    /**
     * How much the proportional dividends of a period grow with its return, per unit of the previous price less its dividends. Each is
     * paid on the price just before its ex-time, which is read linearly in time between the period's ends.
     */
    public double proportionalExposure(double from, double to) {
        double weighted = history.timeWeightedProportion(from + axis.elapsedYears(), to + axis.elapsedYears());
        return weighted == 0 ? 0 : weighted / dividends(from, to).kept();
    }

    /** Adjusts a price level for the splits since {@code writtenAtYears}: 100 becomes 50 after a two-for-one split. */
    public double inTodaysShares(double level, double writtenAtYears) {
        return level / splitRatioSince(writtenAtYears);
    }

    /** How many of today's shares one share of an earlier time has become. */
    public double splitRatioSince(double years) {
        return history.splitRatioAfter(years + axis.elapsedYears());
    }

    QuoteMoves quoteMoves() {
        return quoteMoves;
    }

    FixingHistory history() {
        return history;
    }

    /** Another asset on the same rates and clock, at a JSON Pointer of its own. */
    public Underlying related(Asset other, String otherPointer) {
        return new Underlying(other, otherPointer, axis, rates);
    }

    Underlying spotScaled(double factor, SmileDynamics dynamics) {
        return spotMoved(factor, unbumpedSpot * factor, dynamics);
    }

    Underlying spotBumped(double factor, SmileDynamics dynamics) {
        return spotMoved(factor, unbumpedSpot, dynamics);
    }

    private Underlying spotMoved(double factor, double unbumped, SmileDynamics dynamics) {
        ForwardCurve before = quoteMoves.forwards();
        QuoteMoves moves = dynamics == SmileDynamics.STICKY_MONEYNESS
                ? quoteMoves
                : quoteMoves.with(before.withSpot(before.spot() * factor));
        return new Underlying(this, axis, forwards.withSpot(spot() * factor), unbumped, rates, moves);
    }

    Underlying rateShifted(double shift) {
        return carryShifted(shift, rates.plusRate(shift));
    }

    Underlying dividendShifted(double shift) {
        return carryShifted(-shift, rates);
    }

    private Underlying carryShifted(double shift, LogGrowthCurve newRates) {
        QuoteMoves moves = quoteMoves.with(quoteMoves.forwards().plusRate(shift));
        return new Underlying(this, axis, forwards.plusRate(shift), unbumpedSpot, newRates, moves);
    }

    Underlying rolled(TimeAxis later, double years) {
        return new Underlying(
                this,
                later,
                forwards.rolled(years),
                dividends(0, years).after(unbumpedSpot),
                rates.rolled(years),
                quoteMoves.with(quoteMoves.forwards().rolled(years)));
    }

    /** Adds to the quotes' implied volatilities. */
    public Underlying quotesShifted(QuoteShift shift) {
        return new Underlying(this, axis, forwards, unbumpedSpot, rates, quoteMoves.plus(shift));
    }

    Underlying quotesFloored() {
        return new Underlying(this, axis, forwards, unbumpedSpot, rates, quoteMoves.withFloor());
    }

    /** This asset at the same time and spot, with parts that {@link LaterMarketMoves} took from another market. */
    Underlying with(
            String newPointer,
            FixingHistory newHistory,
            ForwardCurve newForwards,
            LogGrowthCurve newRates,
            QuoteMoves moves) {
        return new Underlying(this, newPointer, newHistory, axis, newForwards, unbumpedSpot, newRates, moves);
    }

    private record SolvedForwards(Asset given, List<Warning> warnings) {}
}
