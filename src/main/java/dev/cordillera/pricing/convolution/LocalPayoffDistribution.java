package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.cliquet.PeriodReturn;
import dev.cordillera.pricing.Estimate;
import java.util.Arrays;

/**
 * The distribution of Y = 1 + the local payoff of one cliquet period, such as its return after the local floor and cap.
 *
 * <p>Between the local bounds, the put on Y struck at y is a constant plus the put on the price ratio struck at y. For
 * a strangle of strike k, it is a constant plus the puts struck at {@code y + k} and {@code 2 - k - y}.
 */
record LocalPayoffDistribution(PeriodReturn leg, PeriodReturnDistribution period) {
    /** The values that Y can take. */
    static ClosedInterval bounds(PeriodReturn leg) {
        return leg instanceof PeriodReturn.Clamp clamp
                ? new ClosedInterval(
                        Math.max(1 + clamp.bounds().floor(), 0),
                        1 + clamp.bounds().cap())
                : new ClosedInterval(1, Double.POSITIVE_INFINITY);
    }

    /** The range of Y outside which the tails are negligible; see {@link PeriodReturnDistribution#significantRange}. */
    ClosedInterval significantRange(double slopeDecayLevel) {
        if (leg instanceof PeriodReturn.Clamp) {
            return period.significantRange(slopeDecayLevel, bounds(leg));
        }
        ClosedInterval ratios = period.significantRange(slopeDecayLevel, ClosedInterval.POSITIVE);
        return new ClosedInterval(1, 1 + Math.max(leg.count(ratios.low() - 1), leg.count(ratios.high() - 1)));
    }

    Estimate mean() {
        double[] error = {4 * Math.ulp(period.forward())};
        double mean = 1
                + leg.mean(period.forward() - 1, strike -> {
                    PeriodReturnDistribution.PeriodOptionPrices option = period.options(strike);
                    error[0] += option.error(0);
                    return option.put(0);
                });
        return Estimate.deterministic(mean, 0, error[0]);
    }

    /** Puts on Y at strikes within its bounds, up to an additive constant. */
    ValuesWithErrors puts(double[] levels) {
        double[] strikes = strikes(levels);
        PeriodReturnDistribution.PeriodOptionPrices options = period.options(strikes);
        ValuesWithErrors puts = ValuesWithErrors.of(strikes.length, options::put, options::error);
        return leg instanceof PeriodReturn.Strangle ? puts.combineHalves(1) : puts;
    }

    /** The integral of {@link #puts} over the strike, up to an additive constant. */
    ValuesWithErrors putIntegrals(double[] levels) {
        ValuesWithErrors integrals = period.putIntegrals(strikes(levels));
        return leg instanceof PeriodReturn.Strangle ? integrals.combineHalves(-1) : integrals;
    }

    /**
     * A bound on the error in a payoff of slope at most 1 when Y is clamped to {@code range}.
     *
     * @param relevant the bounds of Y, cut off above where the payoff no longer depends on it
     */
    double truncationError(ClosedInterval range, ClosedInterval relevant, double slopeDecayLevel) {
        double loss = 0;
        if (range.low() > relevant.low()) {
            loss += period.options(range.low()).put(0);
        }
        if (range.high() < relevant.high()) {
            PeriodReturnDistribution.PeriodOptionPrices ends = period.options(strikes(new double[] {range.high()}));
            double excess = ends.call(0) + (leg instanceof PeriodReturn.Strangle ? ends.put(1) : 0);
            loss += excess * Math.min(1, slopeDecayLevel / range.high());
        }
        return loss;
    }

    private double[] strikes(double[] levels) {
        if (!(leg instanceof PeriodReturn.Strangle strangle)) {
            return levels;
        }
        int count = levels.length;
        double[] strikes = new double[2 * count];
        Arrays.setAll(
                strikes, i -> i < count ? levels[i] + strangle.strike() : 2 - strangle.strike() - levels[i - count]);
        return strikes;
    }
}
