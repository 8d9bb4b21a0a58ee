package dev.cordillera.pricing.convolution;

import dev.cordillera.contract.payoff.Leg;
import dev.cordillera.pricing.Estimate;
import java.util.Arrays;

/**
 * The law of Y, which is 1 plus what a cliquet counts of one period.
 *
 * <p>Between the leg's bounds, a put on Y is a constant plus the put on the ratio at y, or for a strangle of strike k,
 * plus the puts at {@code y + k} and {@code 2 - k - y}.
 */
record LegLaw(Leg leg, PeriodLaw period) {
    /** The values that Y can take. */
    static Span bounds(Leg leg) {
        return leg instanceof Leg.Clamp clamp
                ? new Span(
                        Math.max(1 + clamp.bounds().floor(), 0),
                        1 + clamp.bounds().cap())
                : new Span(1, Double.POSITIVE_INFINITY);
    }

    /** The values of Y that matter, with the reach of {@link PeriodLaw#span}. */
    Span span(double reach) {
        if (leg instanceof Leg.Clamp) {
            return period.span(reach, bounds(leg));
        }
        Span ratios = period.span(reach, Span.POSITIVE);
        return new Span(1, 1 + Math.max(leg.count(ratios.low() - 1), leg.count(ratios.high() - 1)));
    }

    Estimate mean() {
        double[] error = {4 * Math.ulp(period.forward())};
        double mean = 1
                + leg.mean(period.forward() - 1, strike -> {
                    PeriodLaw.Options option = period.options(strike);
                    error[0] += option.error(0);
                    return option.put(0);
                });
        return Estimate.deterministic(mean, 0, error[0]);
    }

    /** Puts on Y at levels within its bounds, but for a constant. */
    Curve puts(double[] levels) {
        double[] strikes = strikes(levels);
        PeriodLaw.Options options = period.options(strikes);
        Curve puts = Curve.of(strikes.length, options::put, options::error);
        return leg instanceof Leg.Strangle ? puts.folded(1) : puts;
    }

    /** The integral of {@link #puts} over the level, but for a constant. */
    Curve putIntegrals(double[] levels) {
        Curve integrals = period.putIntegrals(strikes(levels));
        return leg instanceof Leg.Strangle ? integrals.folded(-1) : integrals;
    }

    /**
     * A bound on what a payoff of slope at most 1 loses when Y is held within a span.
     *
     * @param relevant the bounds of Y, less any values that the payoff cannot tell from the highest
     */
    double lossOutside(Span span, Span relevant, double reach) {
        double loss = 0;
        if (span.low() > relevant.low()) {
            loss += period.options(span.low()).put(0);
        }
        if (span.high() < relevant.high()) {
            PeriodLaw.Options ends = period.options(strikes(new double[] {span.high()}));
            double excess = ends.call(0) + (leg instanceof Leg.Strangle ? ends.put(1) : 0);
            loss += excess * Math.min(1, reach / span.high());
        }
        return loss;
    }

    private double[] strikes(double[] levels) {
        if (!(leg instanceof Leg.Strangle strangle)) {
            return levels;
        }
        int count = levels.length;
        double[] strikes = new double[2 * count];
        Arrays.setAll(
                strikes, i -> i < count ? levels[i] + strangle.strike() : 2 - strangle.strike() - levels[i - count]);
        return strikes;
    }
}
