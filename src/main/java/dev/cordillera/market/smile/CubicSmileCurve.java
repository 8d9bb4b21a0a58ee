package dev.cordillera.market.smile;

import dev.cordillera.math.SortedArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Volatility against log-moneyness: cubics between knots, given by their values and slopes, and a wing on each side. */
record CubicSmileCurve(double[] knots, double[] values, double[] slopes) {
    /** The share of their slope that the flatter wings keep. */
    private static final double FLATTER = 0.8;

    /** What the steeper wings gain, as a share of the smile's own slopes. */
    private static final double STEEPER = 0.25;

    /** The share of that gain which a wide interval can hide. */
    private static final double HIDDEN = 0.2;

    /** A common slope of deviation against log-moneyness, for quotes too close together to show their own. */
    private static final double COMMON_SKEW = 0.15;

    /** The same volatilities by strike, shifted, once the logarithm of the forward has moved. */
    CubicSmileCurve moved(double logForwardMove, double shift) {
        return new CubicSmileCurve(
                Arrays.stream(knots).map(k -> k - logForwardMove).toArray(),
                Arrays.stream(values).map(value -> value + shift).toArray(),
                slopes);
    }

    boolean positive() {
        return Arrays.stream(values).allMatch(volatility -> volatility > 0);
    }

    /** The curve held level at zero, at the knots where it is below that. */
    CubicSmileCurve floored() {
        return new CubicSmileCurve(
                knots,
                Arrays.stream(values).map(value -> Math.max(value, 0)).toArray(),
                IntStream.range(0, knots.length)
                        .mapToDouble(i -> values[i] > 0 ? slopes[i] : 0)
                        .toArray());
    }

    /** The curve with only a share of its departure from a level. */
    CubicSmileCurve flattened(double level, double share) {
        return new CubicSmileCurve(
                knots,
                Arrays.stream(values)
                        .map(value -> level + share * (value - level))
                        .toArray(),
                Arrays.stream(slopes).map(slope -> share * slope).toArray());
    }

    /** The smile at an expiry. */
    Smile smile(double years, SmileInterpolation interpolation) {
        int last = knots.length - 1;
        double share = interpolation == SmileInterpolation.FLATTER_WINGS ? FLATTER : 1;
        double turn = interpolation == SmileInterpolation.STEEPER_WINGS ? turn(years) : 0;
        boolean bowed = interpolation == SmileInterpolation.BOWED && last > 0;
        SmileWing left = wing(0, turn - share * slopes[0] + (bowed ? slopeDoubt(0, years) : 0), years);
        SmileWing right = wing(last, turn + share * slopes[last] + (bowed ? slopeDoubt(last - 1, years) : 0), years);
        double[] bows = new double[last];
        Arrays.setAll(bows, i -> bowed ? slopeDoubt(i, years) / (knots[i + 1] - knots[i]) : 0);
        return new Smile(
                k -> {
                    if (k <= knots[0]) {
                        return left.at(knots[0] - k);
                    }
                    if (k >= knots[last]) {
                        return right.at(k - knots[last]);
                    }
                    int i = SortedArrays.floor(knots, k);
                    double volatility = volatility(i, k - knots[i]) + bows[i] * (k - knots[i]) * (knots[i + 1] - k);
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
        least[0] = values[0] > 0 ? wing(0, -slopes[0], years).leastDensity(-knots[0]) : -1;
        least[last + 1] = values[last] > 0 ? wing(last, slopes[last], years).leastDensity(knots[last]) : -1;
        for (int i = 0; i < last; i++) {
            least[i + 1] = Double.POSITIVE_INFINITY;
            for (int quarter = 0; quarter <= 4; quarter++) {
                least[i + 1] = Math.min(least[i + 1], density(i, quarter * (knots[i + 1] - knots[i]) / 4, years));
            }
        }
        return least;
    }

    /** The slope that the steeper wings gain. */
    private double turn(double years) {
        int last = knots.length - 1;
        double root = Math.sqrt(years);
        double width = 2 * (knots[last] - knots[0]) / ((values[0] + values[last]) * root);
        return STEEPER * (Math.abs(slopes[0]) + Math.abs(slopes[last]))
                + COMMON_SKEW * FastMath.exp(-width * width) / root;
    }

    /**
     * How far the slopes of an interval are from those of local parabolas. An interval as wide as a deviation can hide
     * a bend from those too, so a share of the smile's slopes is added.
     */
    private double slopeDoubt(int i, double years) {
        double width = Math.min((knots[i + 1] - knots[i]) / (values[i] * Math.sqrt(years)), 1);
        double hidden = HIDDEN * turn(years) * width * width * width * width;
        return hidden + (knots.length > 2 ? (slopeGap(i) + slopeGap(i + 1)) / 2 : turn(years));
    }

    private double slopeGap(int knot) {
        int i = Math.min(Math.max(knot, 1), knots.length - 2);
        double before = (values[i] - values[i - 1]) / (knots[i] - knots[i - 1]);
        double after = (values[i + 1] - values[i]) / (knots[i + 1] - knots[i]);
        double bend = (after - before) / (knots[i + 1] - knots[i - 1]);
        return Math.abs(before + bend * (2 * knots[knot] - knots[i - 1] - knots[i]) - slopes[knot]);
    }

    private double density(int i, double x, double years) {
        double volatility = volatility(i, x);
        double slope = slopes[i] + x * (2 * quadratic(i) + 3 * x * cubic(i));
        double curvature = 2 * quadratic(i) + 6 * x * cubic(i);
        double lean = 1 - (knots[i] + x) * slope / volatility;
        double tilt = volatility * slope * years / 2;
        return volatility > 0 ? lean * lean - tilt * tilt + volatility * curvature * years : -1;
    }

    private SmileWing wing(int end, double outwardSlope, double years) {
        return new SmileWing(values[end] * values[end] * years, 2 * values[end] * outwardSlope * years);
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
