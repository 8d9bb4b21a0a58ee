package dev.cordillera.model.bessel;

import dev.cordillera.math.Complex;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.model.dynamics.VariationSensitivity;
import org.apache.commons.math3.util.FastMath;

/** Derivatives in v0, by central differences in 1 / v0. */
public record ThreeHalvesSlopes(ThreeHalvesProcess process) implements VariationSensitivity {
    private static final double STEP = 1e-5;

    /** The transforms on either side, and what turns their difference into a derivative. */
    private record Pair(ThreeHalvesTransforms low, ThreeHalvesTransforms high, double factor) {}

    @Override
    public ComplexArray logLaplaceSlope(double from, double to, ComplexArray s) {
        Pair pair = pair(from);
        ComplexArray low = pair.low().logLaplace(from, to, s);
        ComplexArray high = pair.high().logLaplace(from, to, s);
        for (int j = 0; j < s.length(); j++) {
            Complex gap = high.get(j).minus(low.get(j));
            high.set(j, new Complex(gap.re(), Math.IEEEremainder(gap.im(), 2 * Math.PI)).times(pair.factor()));
        }
        return high;
    }

    @Override
    public double meanSlope(double from, double to) {
        Pair pair = pair(from);
        return (pair.high().expectedVariation(from, to) - pair.low().expectedVariation(from, to)) * pair.factor();
    }

    /**
     * A forward start depends on v0 only through the z of its wait, and linearly once that is small. The step in z then
     * stays at its size for z = 1, or the difference would be lost in rounding.
     */
    private Pair pair(double from) {
        double v0 = Math.max(process.v0(), ThreeHalvesProcess.LEAST_V0 * 2);
        double z = from > 0 ? FastMath.exp(Math.min(new ThreeHalvesTransforms(process).logZ(from), 0)) : 1;
        double step = STEP / Math.max(z, 1e-20);
        double low = Math.max(1 - step, 0.5);
        return new Pair(startingAt(v0 / low), startingAt(v0 / (low + 2 * step)), -1 / (2 * step * v0));
    }

    private ThreeHalvesTransforms startingAt(double v0) {
        return new ThreeHalvesTransforms(
                new ThreeHalvesProcess(v0, process.kappa(), process.theta(), process.sigma(), process.rho()));
    }
}
