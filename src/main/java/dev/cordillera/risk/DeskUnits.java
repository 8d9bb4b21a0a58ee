package dev.cordillera.risk;

import dev.cordillera.market.MarketState;
import dev.cordillera.market.YearFractions;
import org.jspecify.annotations.Nullable;

/** Restates plain derivatives in {@link GreekUnits#DESK}, at the spots and exchange rates of a market. */
public record DeskUnits(MarketState market) {
    private static final double POINT = 0.01;
    private static final double BASIS_POINT = 1e-4;

    /** A skew of s puts 0.1 s of volatility between the 90% and 100% strikes. */
    private static final double SKEW_POINT = 0.1;

    public Greeks of(Greeks plain) {
        return new Greeks(plain.rows().stream().map(this::of).toList(), plain.warnings());
    }

    private Greek of(Greek row) {
        return switch (row.name()) {
            case DELTA -> row.scaled(percentOf(row.asset()), "currency per 1% of spot");
            case GAMMA ->
                row.scaled(percentOf(row.asset()) * percentOf(row.asset()), "currency per 1% of spot squared");
            case CROSS_GAMMA ->
                row.scaled(
                        percentOf(row.asset()) * percentOf(row.otherAsset()),
                        "currency per 1% of spot per 1% of the other spot");
            case VEGA, FX_VEGA -> row.scaled(POINT, "currency per point of volatility");
            case VOLGA -> row.scaled(POINT * POINT, "currency per point of volatility squared");
            case VANNA -> row.scaled(percentOf(row.asset()) * POINT, "currency per 1% of spot per point of volatility");
            case FAIR_VEGA -> row.scaled(POINT, "currency per point of fair volatility");
            case FAIR_VOLGA -> row.scaled(POINT * POINT, "currency per point of fair volatility squared");
            case FAIR_VANNA ->
                row.scaled(percentOf(row.asset()) * POINT, "currency per 1% of spot per point of fair volatility");
            case QUOTE_VEGA, MARKET_VEGA, VEGA_GRID -> row.scaled(POINT, "currency per point of quoted volatility");
            case SKEW -> row.scaled(SKEW_POINT, "currency per point of skew between the 90% and 100% strikes");
            case THETA -> row.scaled(1 / YearFractions.DAYS_PER_YEAR, "currency per day");
            case RHO -> row.scaled(BASIS_POINT, "currency per basis point of rate");
            case DIVIDEND -> row.scaled(BASIS_POINT, "currency per basis point of dividend yield");
            case CORRELATION, FX_CORRELATION -> row.scaled(POINT, "currency per point of correlation");
            case FX_DELTA ->
                row.scaled(POINT * market.currencies().fxRate(row.currency()), "market's currency per 1% of fxRate");
            case PARAMETERS, VARIANCE_SWAP_DELTA -> row;
        };
    }

    private double percentOf(@Nullable String asset) {
        return POINT * market.underlying(asset, "/contract").spot();
    }
}
