package dev.cordillera.pricing;

import dev.cordillera.contract.mountain.LockedAsset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Figures that explain a price. Only those that apply are present. */
public final class Analytics {
    // The contract, the pricer and the engine each fill in their own fields, on one thread.

    /** Discount factor to the payment; under MINIMAL_MARKET, the model's own zero-coupon bond. */
    public @Nullable Double discountFactor;

    /**
     * Under MINIMAL_MARKET, the strike at which a call and a put are worth the same. It is above the market's forward,
     * and impliedVolatility is quoted on it.
     */
    public @Nullable Double modelForward;

    /** Periods in the schedule. */
    public @Nullable Integer periods;

    /** Periods whose last observation is known. */
    public @Nullable Integer periodsFixed;

    /** Expected realised variance, per year, with the accrued part and without any cap. */
    public @Nullable Double fairVariance;

    /** Expected realised volatility, a decimal, without any cap; for volatility products. */
    public @Nullable Double fairVolatility;

    /** The volatilityStrike, a decimal, at which this swap is worth zero, its cap moving with it. */
    public @Nullable Double fairStrike;

    /**
     * What a strip of options would give as the swap's volatility, a decimal, with the accrued part and without any
     * cap. Under a model with jumps it differs from the root of fairVariance, which prices the squared returns.
     */
    public @Nullable Double logContractStrike;

    /** Realised variance so far, annualised over the periods fixed. */
    public @Nullable Double accruedVariance;

    /** Present value, in currency, that the cap takes from a long swap. */
    public @Nullable Double capValue;

    /** Black volatility, a decimal, of the option's underlying: the price, or realised variance or volatility. */
    public @Nullable Double impliedVolatility;

    /** The Black-Scholes value and the gamma, volga and vanna terms of an option priced by EXPANSION. */
    public @Nullable ExpansionTerms expansion;

    /** The square root of fairVariance less fairVolatility, a decimal, by the convexity formula of EXPANSION. */
    public @Nullable Double convexityAdjustment;

    /** The quoted options that replicate a long swap, with a delta hedge: at most 100 strikes at each of 4 expiries. */
    public @Nullable List<HedgeOption> replicatingStrip;

    /** A cliquet's fixed returns, clamped and joined, before its coupon and global bounds; a decimal. */
    public @Nullable Double accruedReturn;

    /**
     * Under FORWARD_VARIANCE, the expected share of the open periods in which the jumps that the skew asks for would
     * exceed the period's variance, and are shrunk to fit it. With omega above 0 it is sampled, to about 0.005.
     */
    public @Nullable Double repairedPeriodShare;

    /** The probability that this happens in at least one period. */
    public @Nullable Double repairedPathShare;

    /** Probability, under the pricing measure, that the barriers hold and the coupon is paid. */
    public @Nullable Double couponProbability;

    /** The assets that have crossed a barrier. */
    public @Nullable List<String> breached;

    /** The assets that a Himalaya has removed, in order. */
    public @Nullable List<LockedAsset> locked;

    /** The sum of their returns after the local bounds, a decimal. */
    public @Nullable Double lockedAmount;
}
