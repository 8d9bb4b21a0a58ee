package dev.cordillera.market.smile;

import java.util.Arrays;

/**
 * A smile free of butterfly arbitrage, as near its quotes as that lets it be. It starts as a smoothing spline that gives
 * each quote the slack of its spread, so it passes through quotes without one. Wherever the density is then too low, the
 * quotes that bend the curve most get more slack, by an amount continuous in the shortfall. Sound stretches stay put.
 *
 * @param smoother the curve with more slack wherever it has any, and no last resort
 * @param repair the most that removing arbitrage moved a volatility
 */
record SmileFit(CubicSmileCurve curve, CubicSmileCurve smoother, double repair) {
    /** The density aimed for, over Black's; above 0 since it is only sampled. */
    private static final double MARGIN = 0.02;

    /** The curvature expected of a smile, in units of its level per squared deviation. */
    private static final double CURVATURE = 0.2;

    /** The first slack that a quote gets, over the cube of its spacing: too little to see. */
    private static final double FIRST_SLACK = 1e-3;

    /** The share of a quote's slack that its neighbours get too, so that a repair can spread. */
    private static final double SPREAD = 0.01;

    /** The least repair leaves a hole in the density, which no market has, so it gets this many times its slack. */
    private static final double BEYOND = 4;

    /** How many times more slack the smoother curve has. */
    private static final double SMOOTHER = 10;

    private static final int MOST_ROUNDS = 200;

    static SmileFit of(SmilePoints points) {
        double[] x = points.moneyness();
        double years = points.years();
        double level = points.level();
        double deviation = level * Math.sqrt(years);
        double roughness = CURVATURE * CURVATURE * level * level / (deviation * deviation * deviation);
        double[] slack = Arrays.stream(points.noise())
                .map(noise -> noise * noise / roughness)
                .toArray();
        double[] unrepaired =
                SmoothingSpline.through(x, points.volatilities(), slack).curve().values();
        double[] spreads = slack.clone();
        repaired(points, slack);
        Arrays.setAll(slack, i -> spreads[i] + BEYOND * (slack[i] - spreads[i]));
        CubicSmileCurve curve = repaired(points, slack);
        Arrays.setAll(slack, i -> SMOOTHER * slack[i]);
        CubicSmileCurve smoother =
                SmoothingSpline.through(x, points.volatilities(), slack).curve();
        double repair = 0;
        for (int i = 0; i < x.length; i++) {
            repair = Math.max(repair, Math.abs(curve.values()[i] - unrepaired[i]));
        }
        return new SmileFit(curve, smoother.positive() ? smoother : curve.flattened(level, 0.5), repair);
    }

    /** Adds to the slack until the curve is sound. */
    private static CubicSmileCurve repaired(SmilePoints points, double[] slack) {
        double[] x = points.moneyness();
        double years = points.years();
        SmoothingSpline spline = SmoothingSpline.through(x, points.volatilities(), slack);
        for (int round = 0; round < MOST_ROUNDS && x.length > 2 && loosen(spline, years, slack); round++) {
            spline = SmoothingSpline.through(x, points.volatilities(), slack);
        }
        return sound(spline.curve(), years) ? spline.curve() : flattened(spline.curve(), points.level(), years);
    }

    /** Adds slack around each stretch whose density is too low, and says whether there was one. */
    private static boolean loosen(SmoothingSpline spline, double years, double[] slack) {
        double[] x = spline.curve().knots();
        int last = x.length - 1;
        double[] densities = spline.curve().leastDensities(years);
        double[] growth = new double[x.length];
        for (int stretch = 0; stretch < densities.length; stretch++) {
            double shortfall = Math.min(1 - densities[stretch] / MARGIN, 1);
            if (shortfall > 1e-3) {
                blame(spline.pulls(), Math.max(stretch - 2, 0), Math.min(stretch + 1, last), shortfall, growth);
            }
        }
        if (Arrays.stream(growth).allMatch(share -> share == 0)) {
            return false;
        }
        // By this much slack the spline is a straight line.
        double most = 100 * cube(x[last] - x[0]);
        for (int i = 0; i <= last; i++) {
            double spacing = (x[Math.min(i + 1, last)] - x[Math.max(i - 1, 0)]) / 2;
            slack[i] = Math.min(slack[i] + growth[i] * (slack[i] + FIRST_SLACK * cube(spacing)), most);
        }
        for (int i = 1; i <= last; i++) {
            slack[i] = Math.max(slack[i], SPREAD * slack[i - 1]);
            slack[last - i] = Math.max(slack[last - i], SPREAD * slack[last - i + 1]);
        }
        return true;
    }

    /** The quote that pulls hardest takes the whole shortfall, so a lone outlier gives way before its neighbours. */
    private static void blame(double[] pulls, int from, int to, double shortfall, double[] growth) {
        double hardest = Double.MIN_NORMAL;
        for (int i = from; i <= to; i++) {
            hardest = Math.max(hardest, Math.abs(pulls[i]));
        }
        for (int i = from; i <= to; i++) {
            double share = pulls[i] / hardest;
            growth[i] = Math.max(growth[i], shortfall * share * share * share * share);
        }
    }

    /** The last resort, for a skew too steep however smooth: a flat smile is always sound. */
    private static CubicSmileCurve flattened(CubicSmileCurve curve, double level, double years) {
        double share = 0;
        for (double step = 0.5; step > 1e-12; step /= 2) {
            share += sound(curve.flattened(level, share + step), years) ? step : 0;
        }
        return curve.flattened(level, share);
    }

    private static boolean sound(CubicSmileCurve curve, double years) {
        return Arrays.stream(curve.leastDensities(years)).allMatch(density -> density >= MARGIN / 2);
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
