package dev.cordillera.market.smile;

import java.util.Arrays;

/** Volatility against log-moneyness: cubics between knots, given by their values and slopes, and a wing on each side. */
record VolatilityCurve(double[] knots, double[] values, double[] slopes) {
    /** The same volatilities by strike, shifted, once the logarithm of the forward has moved. */
    VolatilityCurve moved(double logForwardMove, double shift) {
        return new VolatilityCurve(
                Arrays.stream(knots).map(k -> k - logForwardMove).toArray(),
                Arrays.stream(values).map(value -> value + shift).toArray(),
                slopes);
    }

    boolean positive() {
        return Arrays.stream(values).allMatch(volatility -> volatility > 0);
    }

    /** The curve with only a share of its departure from a level. */
    VolatilityCurve flattened(double level, double share) {
        return new VolatilityCurve(
                knots,
                Arrays.stream(values).map(value -> level + share * (value - level)).toArray(),
                Arrays.stream(slopes).map(slope -> share * slope).toArray());
    }

    /** Through the same values, with the slope at each inner knot from the parabola through its neighbours. */
    VolatilityCurve local() {
        double[] local = slopes.clone();
        for (int i = 1; i < knots.length - 1; i++) {
            double left = knots[i] - knots[i - 1];
            double right = knots[i + 1] - knots[i];
            local[i] = ((values[i] - values[i - 1]) * right / left + (values[i + 1] - values[i]) * left / right)
                    / (left + right);
        }
        return new VolatilityCurve(knots, values, local);
    }

    /**
     * The smile at an expiry.
     *
     * @param wingShare the share of the slope at each end that its wing keeps
     */
    Smile smile(double years, double wingShare) {
        int last = knots.length - 1;
        Wing left = wing(0, -wingShare, years);
        Wing right = wing(last, wingShare, years);
        return new Smile(
                k -> {
                    if (k <= knots[0]) {
                        return left.at(knots[0] - k);
                    }
                    if (k >= knots[last]) {
                        return right.at(k - knots[last]);
                    }
                    int found = Arrays.binarySearch(knots, k);
                    int i = found >= 0 ? found : -found - 2;
                    double volatility = volatility(i, k - knots[i]);
                    return volatility * volatility * years;
                },
                knots);
    }

    /**
     * The least sampled value of Durrleman's g, the density over its Black counterpart, on each stretch: the left wing,
     * each interval between knots, and the right wing. A negative one is a butterfly arbitrage.
     */
    double[] leastDensities(double years) {
        int last = knots.length - 1;
        double[] least = new double[last + 2];
        least[0] = values[0] > 0 ? wing(0, -1, years).leastDensity(-knots[0]) : -1;
        least[last + 1] = values[last] > 0 ? wing(last, 1, years).leastDensity(knots[last]) : -1;
        for (int i = 0; i < last; i++) {
            least[i + 1] = Double.POSITIVE_INFINITY;
            for (int quarter = 0; quarter <= 4; quarter++) {
                least[i + 1] = Math.min(least[i + 1], density(i, quarter * (knots[i + 1] - knots[i]) / 4, years));
            }
        }
        return least;
    }

    private double density(int i, double x, double years) {
        double volatility = volatility(i, x);
        double slope = slopes[i] + x * (2 * quadratic(i) + 3 * x * cubic(i));
        double curvature = 2 * quadratic(i) + 6 * x * cubic(i);
        double lean = 1 - (knots[i] + x) * slope / volatility;
        double tilt = volatility * slope * years / 2;
        return volatility > 0 ? lean * lean - tilt * tilt + volatility * curvature * years : -1;
    }

    private Wing wing(int end, double outwards, double years) {
        return new Wing(values[end] * values[end] * years, outwards * 2 * values[end] * slopes[end] * years);
    }

    private double volatility(int i, double x) {
        return values[i] + x * (slopes[i] + x * (quadratic(i) + x * cubic(i)));
    }

    private double quadratic(int i) {
        double width = knots[i + 1] - knots[i];
        return (3 * (values[i + 1] - values[i]) / width - 2 * slopes[i] - slopes[i + 1]) / width;
    }

    private double cubic(int i) {
        double width = knots[i + 1] - knots[i];
        return (slopes[i] + slopes[i + 1] - 2 * (values[i + 1] - values[i]) / width) / (width * width);
    }
}
