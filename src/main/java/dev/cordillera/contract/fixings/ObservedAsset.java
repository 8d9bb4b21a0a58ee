package dev.cordillera.contract.fixings;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.SingleAssetContract;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.DividendDrop;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.AssetPrices;
import dev.cordillera.payoff.Expression;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One asset on a contract's schedule. What it gives is a constant for an observation that is fixed, and a function of the
 * paths for one to come. Prices are in today's shares.
 */
public final class ObservedAsset {
    private final AssetPrices prices;
    private final Underlying asset;
    private final double[] years;
    private final @Nullable Double initialLevel;
    private final @Nullable Double finalLevel;

    /** The levels are those that the contract states in place of fixings. */
    ObservedAsset(AssetPrices prices, double[] years, @Nullable Double initialLevel, @Nullable Double finalLevel) {
        this.prices = prices;
        this.asset = prices.asset();
        this.years = years;
        this.initialLevel = initialLevel;
        this.finalLevel = finalLevel;
    }

    public static ObservedAsset of(SingleAssetContract contract, MarketState market, double[] years) {
        Require.price(contract.statedInitialLevel(), "/contract/initialLevel");
        Require.price(contract.finalLevel(), "/contract/finalLevel");
        return new ObservedAsset(
                        new AssetPrices(contract.soleUnderlying(market), 0),
                        years,
                        contract.statedInitialLevel(),
                        contract.finalLevel())
                .withFinalLevelChecked("/contract/finalLevel");
    }

    ObservedAsset withFinalLevelChecked(String pointer) {
        Require.that(
                finalLevel == null || asset.hasObserved(years[periods()]),
                pointer,
                "cannot be known before the last observation; remove it");
        return this;
    }

    /** The same asset on the part of the schedule between two observations. */
    public ObservedAsset between(int first, int last) {
        return new ObservedAsset(
                prices,
                Arrays.copyOfRange(years, first, last + 1),
                first == 0 ? initialLevel : null,
                last == periods() ? finalLevel : null);
    }

    public Underlying asset() {
        return asset;
    }

    public AssetPrices prices() {
        return prices;
    }

    public double[] years() {
        return years;
    }

    public int periods() {
        return years.length - 1;
    }

    public int periodsFixed() {
        return ContractProgress.periodsFixed(years);
    }

    /** Whether the initial level is known, as it is once observed or when the contract states it. */
    public boolean struck() {
        return known(0);
    }

    private boolean known(int observation) {
        return years[observation] <= 0 || stated(observation) != null;
    }

    public Expression price(int observation) {
        Double stated = stated(observation);
        double time = years[observation];
        if (stated != null) {
            return Expression.constant(asset.inTodaysShares(stated, time));
        }
        return time > 0 ? prices.at(time) : Expression.observed(asset.observed(time), asset.observedUnbumped(time));
    }

    public Expression price(ObservedPeriod period) {
        return period.run() != null ? prices.atEndOfEach(period.run()) : price(period.end());
    }

    public Expression previousPrice(ObservedPeriod period) {
        return period.run() != null ? prices.atStartOfEach(period.run()) : price(period.end() - 1);
    }

    /** The price at the period's end over the initial level. */
    public Expression performance(ObservedPeriod period) {
        return price(period).over(price(0));
    }

    public Expression performance(int observation) {
        return performance(ObservedPeriod.endingAt(observation));
    }

    /**
     * The period's log return.
     *
     * @param withDividends whether it is measured from the previous close less the dividends gone ex since
     */
    public Expression logReturn(ObservedPeriod period, boolean withDividends) {
        Expression logReturn = fromPreviousClose(period, withDividends);
        if (!withDividends) {
            return logReturn;
        }
        return period.run() != null
                ? prices.withProportionsAsPaid(logReturn, period.run())
                : prices.withProportionsAsPaid(logReturn, years[period.end() - 1], years[period.end()]);
    }

    private Expression fromPreviousClose(ObservedPeriod period, boolean withDividends) {
        if (period.run() != null) {
            return prices.logReturnOfEach(period.run(), withDividends);
        }
        int end = period.end();
        if (!known(end - 1)) {
            return prices.logReturn(years[end - 1], years[end], withDividends);
        }
        double base = base(end - 1, years[end], withDividends);
        return years[end] > 0
                ? prices.logReturnFrom(base, years[end - 1], years[end], withDividends)
                : Expression.constant(StrictMath.log(price(end).value() / base));
    }

    /** The price at the period's end over that at its start. */
    public Expression ratio(ObservedPeriod period, boolean withDividends) {
        return period.run() == null && !withDividends && years[period.end()] <= 0
                ? price(period).over(previousPrice(period))
                : logReturn(period, withDividends).exp();
    }

    /** What the return from a known observation up to a time is measured from. */
    private double base(int observation, double upTo, boolean withDividends) {
        double from = years[observation];
        DividendDrop drop = withDividends && from < upTo ? asset.dividends(from, upTo) : DividendDrop.NONE;
        double base = drop.after(price(observation).value());
        if (!(base > 0)) {
            throw new InvalidInput(
                    asset.pointer() + "/dividends",
                    "exceed the close of " + asset.axis().describe(from) + "; give them as cash per share");
        }
        return base;
    }

    private @Nullable Double stated(int observation) {
        if (observation == 0 && initialLevel != null) {
            return initialLevel;
        }
        return observation == periods() ? finalLevel : null;
    }

    public boolean lacksFixing(int observation) {
        return stated(observation) == null && asset.lacksFixing(years[observation]);
    }

    /** Refuses unless every past observation has a level, and names all that have none. */
    public ObservedAsset withEveryFixing() {
        MissingFixings missing = new MissingFixings(years);
        for (int observation = 0; observation < years.length && years[observation] < 0; observation++) {
            missing.check(this, observation);
        }
        missing.requireNone();
        return this;
    }

    /** The periods not yet fixed, as formulas and transforms take them. A running one is struck at its last fixing. */
    public OpenPeriods openPeriods(boolean withDividends) {
        int fixed = periodsFixed();
        if (fixed == periods()) {
            return OpenPeriods.NONE;
        }
        double[] boundaries = Arrays.copyOfRange(years, fixed, years.length);
        double[] drifts = new double[boundaries.length - 1];
        Arrays.setAll(drifts, i -> prices.drift(boundaries[i], boundaries[i + 1], withDividends));
        if (struck()) {
            drifts[0] = prices.driftFrom(
                    base(fixed, boundaries[1], withDividends), boundaries[0], boundaries[1], withDividends);
            boundaries[0] = 0;
        }
        // A running period is measured from a known level, so only a floor at its end tells it from a return of M.
        boolean cash = prices.levelDependent(boundaries[struck() ? 1 : 0]);
        boolean proportions =
                withDividends && asset.dividends(years[fixed], years[periods()]).kept() < 1;
        return new OpenPeriods(boundaries, drifts, cash || proportions);
    }
}
