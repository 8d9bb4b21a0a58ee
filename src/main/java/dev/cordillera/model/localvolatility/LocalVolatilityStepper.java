package dev.cordillera.model.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilitySurface;
import dev.cordillera.market.localvolatility.StepMoments;
import dev.cordillera.model.dynamics.Scheme;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.Shocks;
import dev.cordillera.paths.Stepper;
import java.util.Arrays;

/**
 * A step of weak order two under local volatility: {@code Y = -s^2 / 2 + b Z + c (Z^2 - 1)}, for a standard normal Z.
 *
 * <p>From the path's start, {@code s^2} is the step's expected variance, and {@code 2 c s^2} the covariance of that variance with the
 * return, which gives the skew. Then {@code b^2 = (1 - 2c)(s^2 + 2c + ln(1 - 2c))} keeps the forward. So each step prices the forward and
 * the log contract exactly. Its quadratic variation is {@code (s + c Z)^2}, scaled to the mean {@code s^2}.
 */
final class LocalVolatilityStepper implements Stepper {
    /** Bounds c, so that five terms of the logarithm's series are enough, and {@code c / s}, so that b is real. */
    private static final double MAX_CURVATURE = 0.06;

    private static final double MAX_RELATIVE_CURVATURE = 0.3;

    private final StepTables tables;
    private final boolean needsVariation;
    private final double[] level = PathRows.create();
    private final double[] deviation = PathRows.create();
    private final double[] relativeCurvature = PathRows.create();
    private final double[] slope = PathRows.create();
    private final double[] logReturns = PathRows.create();

    LocalVolatilityStepper(StepTables tables, boolean needsVariation) {
        this.tables = tables;
        this.needsVariation = needsVariation;
    }

    /** The table of s and {@code c / s} for one step. Euler's has the variance at the step's start, and no curvature. */
    static StepTable table(
            LocalVolatilitySurface surface,
            double from,
            double to,
            TableNodes nodes,
            double varianceFactor,
            Scheme scheme) {
        double[] weights = new double[TableNodes.COUNT];
        Arrays.fill(weights, varianceFactor);
        StepMoments moments = StepMoments.of(surface, from, to, nodes.values(), weights);
        return StepTable.of(nodes, new LocalVolatilityColumns(scheme).of(moments, weights));
    }

    record LocalVolatilityColumns(Scheme scheme) implements StepColumns {
        @Override
        public int count() {
            return 2;
        }

        @Override
        public void at(double frozen, double mean, double covariance, double meanVariance, double[] out) {
            double s = Math.sqrt(scheme == Scheme.EULER ? frozen : mean);
            double most = Math.min(MAX_RELATIVE_CURVATURE, MAX_CURVATURE / s);
            out[0] = s;
            out[1] = scheme == Scheme.EULER ? 0 : Math.min(Math.max(covariance / (2 * s * s * s), -most), most);
        }
    }

    @Override
    public void reset(AssetPaths[] assets) {
        Arrays.fill(level, 0);
    }

    @Override
    public void advance(int step, Shocks shocks, AssetPaths[] assets) {
        double[] normals = shocks.spot(0);
        tables.get(step).read(level, deviation, relativeCurvature);
        if (needsVariation) {
            addVariation(normals, assets[0].variation());
        }
        findSlopes(deviation, relativeCurvature, slope);
        move(normals, assets[0].logReturn());
    }

    /** Writes {@code b / s}. With the root in the same loop, JDK 17 does not vectorise it. */
    private static void findSlopes(double[] deviation, double[] relativeCurvature, double[] slope) {
        for (int p = 0; p < PathRows.SIZE; p++) {
            double g = relativeCurvature[p];
            double c = g * deviation[p];
            double series = 2 + c * (8.0 / 3 + c * (4 + c * 6.4));
            slope[p] = (1 - 2 * c) * (1 - g * g * series);
        }
        PathRows.sqrt(slope, slope);
    }

    private void move(double[] normals, double[] logReturn) {
        double[] logReturns = this.logReturns;
        double[] deviation = this.deviation;
        double[] relativeCurvature = this.relativeCurvature;
        double[] slope = this.slope;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double z = normals[p];
            double s = deviation[p];
            logReturns[p] = s * (slope[p] * z + relativeCurvature[p] * (z * z - 1) - 0.5 * s);
        }
        PathRows.add(level, logReturns, 0);
        PathRows.add(logReturn, logReturns, 0);
    }

    private void addVariation(double[] normals, double[] variation) {
        double[] deviation = this.deviation;
        double[] relativeCurvature = this.relativeCurvature;
        for (int p = 0; p < PathRows.SIZE; p++) {
            double g = relativeCurvature[p];
            double root = deviation[p] * (1 + g * normals[p]);
            variation[p] += root * root / (1 + g * g);
        }
    }

    /** The logarithm of each price over its forward. */
    double[] level() {
        return level;
    }

    double[] deviation() {
        return deviation;
    }

    double[] relativeCurvature() {
        return relativeCurvature;
    }

    double[] slope() {
        return slope;
    }
}
