package dev.cordillera.risk;

import dev.cordillera.market.quotes.QuoteBucketing;
import java.util.Optional;

/** A sensitivity of presentValue. Each is a plain derivative, per unit of what moves, unless greekUnits is DESK. */
public enum GreekName {
    /** To each asset's spot. */
    DELTA("currency per unit of spot"),
    /** The second derivative to each asset's spot. */
    GAMMA("currency per unit of spot squared"),
    /** To each asset's volatilityShift. */
    VEGA("currency per unit of volatility"),
    /** The second derivative to each asset's volatilityShift. */
    VOLGA("currency per unit of volatility squared"),
    /** To each asset's spot and volatilityShift together. */
    VANNA("currency per unit of spot per unit of volatility"),
    /** To the fair volatility up to the last observation. */
    FAIR_VEGA("currency per unit of fair volatility"),
    /** The derivative of FAIR_VEGA to the fair volatility. */
    FAIR_VOLGA("currency per unit of fair volatility squared"),
    /** The derivative of FAIR_VEGA to the spot. */
    FAIR_VANNA("currency per unit of spot per unit of fair volatility"),
    /** The plain long variance swaps of the same notional that have the position's FAIR_VEGA. */
    VARIANCE_SWAP_DELTA("variance swaps of the same notional"),
    /** To each expiry's quoted volatilities. */
    QUOTE_VEGA("currency per unit of quoted volatility"),
    /** To the valuation time. */
    THETA("currency per year"),
    /** To rateShift, which moves the rates of every currency together. */
    RHO("currency per unit of rate"),
    /** To each pair's correlation. */
    CORRELATION("currency per unit of correlation"),
    /** To each model parameter. */
    PARAMETERS("currency per unit of the parameter"),
    /** Of the value in the market's currency, to each fxRate with the spots held: the amount of that currency which the position is long. */
    FX_DELTA("market's currency per unit of fxRate"),
    /** Of a quanto, to each currency's fxVolatility. */
    FX_VEGA("currency per unit of volatility"),
    /** Of a quanto, to each asset's fxCorrelation. */
    FX_CORRELATION("currency per unit of correlation"),
    /** To a parallel shift of each asset's quoted volatilities, through the surface or the fit. It means the same under every model. */
    MARKET_VEGA("currency per unit of quoted volatility"),
    /** MARKET_VEGA by quoted expiry and moneyness, with tent weights that are flat outside the grid. */
    VEGA_GRID("currency per unit of quoted volatility"),
    /** To s, where each quote's volatility gains s (1 - strike / forward). */
    SKEW("currency per unit of skew"),
    /** To a yield added to each asset's. */
    DIVIDEND("currency per unit of dividend yield"),
    /** To each pair of spots. */
    CROSS_GAMMA("currency per unit of spot per unit of the other spot");

    private final String unit;

    GreekName(String unit) {
        this.unit = unit;
    }

    String unit() {
        return unit;
    }

    /** How it divides the quotes into rows, if it is a Greek to them. */
    public Optional<QuoteBucketing> bucketing() {
        return Optional.ofNullable(
                switch (this) {
                    case MARKET_VEGA -> QuoteBucketing.PARALLEL;
                    case SKEW -> QuoteBucketing.SKEW;
                    case QUOTE_VEGA -> QuoteBucketing.BY_EXPIRY;
                    case VEGA_GRID -> QuoteBucketing.GRID;
                    default -> null;
                });
    }

    /** Whether a sum over different trades means anything. */
    public boolean additive() {
        return this != PARAMETERS && this != VARIANCE_SWAP_DELTA;
    }
}
