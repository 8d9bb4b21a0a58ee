package dev.cordillera.pricing.density;

import dev.cordillera.pricing.method.UnitMap;
import org.apache.commons.math3.util.FastMath;

/**
 * A change of variable from the unit interval onto the range from a floor to a ceiling, which may be infinite.
 *
 * <p>With {@code e = exp(-(x - floor) / scale)}, its inverse is {@code u = (1 - e) / (1 + b e)}. The logistic map is
 * centred on the floor, so that no point is wasted below it.
 *
 * @param logisticWeight b: 1 for the logistic map, and 0 for the exponential
 * @param unitCeiling u at the ceiling
 */
record UnitIntervalSubstitution(double floor, double scale, double logisticWeight, double unitCeiling) {
    /** About 1 / ln 4, since the mean of the half-logistic distribution is its scale times ln 4. */
    private static final double LOGISTIC_SCALE_PER_MEAN = 0.72;

    /** The map under which uniform points would, without the ceiling, lie on average {@code mean} above the floor. */
    static UnitIntervalSubstitution of(UnitMap map, double floor, double mean, double ceiling) {
        double bend = map == UnitMap.LOGISTIC ? 1 : 0;
        double scale = map == UnitMap.LOGISTIC ? LOGISTIC_SCALE_PER_MEAN * mean : mean;
        double covered = -FastMath.expm1((floor - ceiling) / scale);
        return new UnitIntervalSubstitution(floor, scale, bend, covered / (1 + bend * (1 - covered)));
    }

    double point(double uniform) {
        double u = unitCeiling * uniform;
        return floor + scale * (FastMath.log1p(logisticWeight * u) - FastMath.log1p(-u));
    }

    double jacobian(double uniform) {
        double u = unitCeiling * uniform;
        return unitCeiling * scale * (1 + logisticWeight) / ((1 - u) * (1 + logisticWeight * u));
    }
}
