package dev.cordillera.risk;

import org.jspecify.annotations.Nullable;

/**
 * One sensitivity of the position.
 *
 * @param name which one
 * @param asset the asset that moves, if one does
 * @param otherAsset for CORRELATION and CROSS_GAMMA, the pair's other asset
 * @param parameter for PARAMETERS, the model's field; within a list, the path to it, as in thetaSteps/0/theta
 * @param expiryYears for QUOTE_VEGA and VEGA_GRID, the quotes' expiry, in years (ACT/365F) from the valuation date
 * @param moneyness for VEGA_GRID, the strike over the forward at which the bucket's weight is 1
 * @param currency for FX_DELTA and FX_VEGA, the currency whose exchange rate moves
 * @param value the derivative, in the unit named
 * @param errorEstimate size of its numerical error, the bias of the bump included, in the same unit
 * @param unit of the value, in words; a unit of volatility or rate is 1, which is 100 points
 * @param estimator what ran, never AUTO; absent in a total
 */
public record Greek(
        GreekName name,
        @Nullable String asset,
        @Nullable String otherAsset,
        @Nullable String parameter,
        @Nullable Double expiryYears,
        @Nullable Double moneyness,
        @Nullable String currency,
        double value,
        double errorEstimate,
        String unit,
        @Nullable GreekEstimator estimator) {
    /** A row of the same name and subject with other figures, as in a total. */
    public Greek totalling(double total, double error) {
        return new Greek(
                name, asset, otherAsset, parameter, expiryYears, moneyness, currency, total, error, unit, null);
    }

    /** The same row of a pair, with its assets named the other way round. */
    public Greek withPairReversed() {
        return new Greek(
                name,
                otherAsset,
                asset,
                parameter,
                expiryYears,
                moneyness,
                currency,
                value,
                errorEstimate,
                unit,
                estimator);
    }

    /** The same row for a move of another size, which is positive. */
    Greek scaled(double size, String otherUnit) {
        return new Greek(
                name,
                asset,
                otherAsset,
                parameter,
                expiryYears,
                moneyness,
                currency,
                size * value,
                size * errorEstimate,
                otherUnit,
                estimator);
    }

    /** The sum of two rows of the same name and subject. It names an estimator only if both used it. */
    public Greek plus(Greek other) {
        return new Greek(
                name,
                asset,
                otherAsset,
                parameter,
                expiryYears,
                moneyness,
                currency,
                value + other.value,
                errorEstimate + other.errorEstimate,
                unit,
                estimator == other.estimator ? estimator : null);
    }
}
