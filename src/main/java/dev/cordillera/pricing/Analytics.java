package dev.cordillera.pricing;

import dev.cordillera.contract.mountain.LockedAsset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Figures that explain a price. Only those that apply are present.
 *
 * @param discountFactor discount factor to the last payment; under MINIMAL_MARKET, the model's own zero-coupon bond
 * @param modelForward under MINIMAL_MARKET, the strike at which a call and a put are worth the same. It is above the
 *     market's forward, and impliedVolatility is quoted on it
 * @param future the mean of a volatility index at the expiry, in index points; a VIX option's impliedVolatility is quoted on it
 * @param periods periods in the schedule
 * @param periodsFixed periods whose last observation is known
 * @param fairVariance expected realised variance, per year, with the accrued part and without any cap
 * @param fairVolatility expected realised volatility, a decimal, without any cap; for volatility products
 * @param fairStrike the volatilityStrike, a decimal, at which this swap is worth zero, its cap moving with it
 * @param fairCorrelation the strike, a decimal, at which a correlation swap is worth zero
 * @param logContractStrike what a strip of options would give as the swap's volatility, a decimal, with the accrued
 *     part and without any cap. Under a model with jumps it differs from the root of fairVariance, which prices the
 *     squared returns
 * @param accruedVariance realised variance so far, annualised over the periods fixed
 * @param capValue present value, in currency, that the cap takes from a long swap
 * @param impliedVolatility Black volatility, a decimal, of the option's underlying: the price, realised
 *     variance or volatility, a VIX future, or a forward swap's variance
 * @param expansion the Black-Scholes value and the gamma, volga and vanna terms of an option priced by EXPANSION
 * @param convexityAdjustment the square root of fairVariance less fairVolatility, a decimal, by the convexity formula
 *     of EXPANSION
 * @param replicatingStrip the quoted options that replicate a long swap, with a delta hedge: at most 100 strikes at
 *     each of 4 expiries
 * @param accruedReturn a cliquet's fixed returns in its running coupon, clamped and joined, before its coupon and global bounds; a decimal
 * @param repairedPeriodShare under FORWARD_VARIANCE, the expected share of the open periods in which the jumps that
 *     the skew asks for would exceed the period's variance, and are shrunk to fit it. With omega above 0 it is
 *     sampled, to about 0.005
 * @param repairedPathShare the probability that this happens in at least one period
 * @param couponProbability probability, under the pricing measure, that the barriers hold and the coupon is paid
 * @param breached the assets that have crossed a barrier
 * @param locked the assets that a Himalaya has removed, in order
 * @param lockedAmount the sum of their returns after the local bounds, a decimal
 */
public record Analytics(
        @Nullable Double discountFactor,
        @Nullable Double modelForward,
        @Nullable Double future,
        @Nullable Integer periods,
        @Nullable Integer periodsFixed,
        @Nullable Double fairVariance,
        @Nullable Double fairVolatility,
        @Nullable Double fairStrike,
        @Nullable Double fairCorrelation,
        @Nullable Double logContractStrike,
        @Nullable Double accruedVariance,
        @Nullable Double capValue,
        @Nullable Double impliedVolatility,
        @Nullable ExpansionTerms expansion,
        @Nullable Double convexityAdjustment,
        @Nullable List<HedgeOption> replicatingStrip,
        @Nullable Double accruedReturn,
        @Nullable Double repairedPeriodShare,
        @Nullable Double repairedPathShare,
        @Nullable Double couponProbability,
        @Nullable List<String> breached,
        @Nullable List<LockedAsset> locked,
        @Nullable Double lockedAmount) {
    /** For a package, whose legs have their own. */
    public static final Analytics NONE = new Analytics(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, null, null);
}
