package dev.cordillera.model.forwardcurve;

import dev.cordillera.model.logvariance.LogVarianceFactor;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import org.apache.commons.math3.util.FastMath;

/**
 * How the logarithm of each forward variance on a date depends on two independent normals, which are the Cholesky drivers
 * of the factors then.
 *
 * @param fastOnFirst the loading of the first factor's term on the first normal
 * @param slowOnFirst the same for the second factor's term
 * @param slowOnSecond the loading of that term on the second normal
 */
record CurveLoadings(double years, double k1, double k2, double fastOnFirst, double slowOnFirst, double slowOnSecond) {
    static CurveLoadings at(LogVarianceProcess process, double years) {
        LogVarianceFactor fast = process.factor(0);
        double deviation = Math.sqrt(process.factorCovariance(0, 0, years));
        if (process.factorCount() == 1 || years == 0) {
            return new CurveLoadings(years, fast.kappa(), 0, fast.sigma() * deviation, 0, 0);
        }
        LogVarianceFactor slow = process.factor(1);
        double shared = process.factorCovariance(0, 1, years) / deviation;
        double own = Math.sqrt(Math.max(process.factorCovariance(1, 1, years) - shared * shared, 0));
        return new CurveLoadings(
                years, fast.kappa(), slow.kappa(), fast.sigma() * deviation, slow.sigma() * shared, slow.sigma() * own);
    }

    /** The loading on the first normal of the forward variance for a later time. */
    double first(double time) {
        return fastOnFirst * FastMath.exp(-k1 * (time - years)) + slowOnFirst * FastMath.exp(-k2 * (time - years));
    }

    double second(double time) {
        return slowOnSecond * FastMath.exp(-k2 * (time - years));
    }
}
