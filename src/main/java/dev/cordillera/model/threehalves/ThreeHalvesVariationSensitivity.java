package dev.cordillera.model.threehalves;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.QuadraticVariationSensitivity;
import org.apache.commons.math3.util.FastMath;

/** The derivatives in v0 of the quadratic variation's transform and mean, by central differences in 1 / v0. */
public record ThreeHalvesVariationSensitivity(ThreeHalvesProcess process) implements QuadraticVariationSensitivity {
    /** The bump of 1 / v0, as a fraction of it. */
    private static final double RELATIVE_BUMP = 1e-5;

    /** Keeps the bump finite when z underflows. */
    private static final double MIN_Z = 1e-20;

    /** The transforms at the two bumped values, and the factor that turns their difference into a derivative. */
    private record BumpedTransforms(ThreeHalvesTransforms low, ThreeHalvesTransforms high, double factor) {}

    @Override
    public ComplexArray logLaplaceSlope(double from, double to, ComplexArray s) {
        BumpedTransforms bumped = bumped(from);
        ComplexArray low = bumped.low().logLaplace(from, to, s);
        ComplexArray high = bumped.high().logLaplace(from, to, s);
        for (int j = 0; j < s.length(); j++) {
            Complex difference = high.get(j).minus(low.get(j));
            high.set(
                    j,
                    new Complex(difference.re(), Math.IEEEremainder(difference.im(), 2 * Math.PI))
                            .times(bumped.factor()));
        }
        return high;
    }

    @Override
    public double meanSlope(double from, double to) {
        BumpedTransforms bumped = bumped(from);
        return (bumped.high().expectedVariation(from, to) - bumped.low().expectedVariation(from, to)) * bumped.factor();
    }

    /**
     * A forward start depends on v0 only through z at the start date, and linearly once z is small. Below z = 1 the
     * absolute bump of z is therefore held constant, or the difference would be lost in rounding.
     */
    private BumpedTransforms bumped(double from) {
        double v0 = Math.max(process.v0(), ThreeHalvesProcess.MIN_V0 * 2);
        double z = from > 0 ? FastMath.exp(Math.min(new ThreeHalvesTransforms(process).logZ(from), 0)) : 1;
        double step = RELATIVE_BUMP / Math.max(z, MIN_Z);
        double low = Math.max(1 - step, 0.5);
        return new BumpedTransforms(startingAt(v0 / low), startingAt(v0 / (low + 2 * step)), -1 / (2 * step * v0));
    }

    private ThreeHalvesTransforms startingAt(double v0) {
        return new ThreeHalvesTransforms(
                new ThreeHalvesProcess(v0, process.kappa(), process.theta(), process.sigma(), process.rho()));
    }
}
