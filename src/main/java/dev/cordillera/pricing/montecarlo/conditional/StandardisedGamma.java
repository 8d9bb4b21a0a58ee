package dev.cordillera.pricing.montecarlo.conditional;

import dev.cordillera.math.GammaQuantile;
import dev.cordillera.math.Normal;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** A gamma variate G of scale one, standardised: {@code Q = (G - shape) / sqrt(shape)}. */
final class StandardisedGamma implements StandardisedDistribution {
    /** The distribution function is taken as 1 beyond the mean plus this many deviations plus the margin. */
    private static final double TAIL_DEVIATIONS = 10;

    /** Covers the exponential tail of a small shape. */
    private static final double TAIL_MARGIN = 40;

    private final double shape;
    private final double root;
    private final double logGamma;
    private final GammaQuantile quantiles;

    StandardisedGamma(double shape) {
        this.shape = shape;
        this.root = Math.sqrt(shape);
        this.logGamma = Gamma.logGamma(shape);
        this.quantiles = new GammaQuantile(shape);
    }

    @Override
    public double at(double normal) {
        return (FastMath.exp(quantiles.log(normal)) - shape) / root;
    }

    @Override
    public double normalAt(double q) {
        double below = cdf(shape + root * q);
        return below == 0 ? Double.NEGATIVE_INFINITY : below == 1 ? Double.POSITIVE_INFINITY : Normal.quantile(below);
    }

    /** {@code E max(y - G, 0) = (y - shape) P(G < y) + y^shape exp(-y) / Gamma(shape)}. */
    @Override
    public double shortfall(double q) {
        double y = shape + root * q;
        return y > 0 ? Math.max(q * cdf(y) + FastMath.exp(shape * FastMath.log(y) - y - logGamma) / root, 0) : 0;
    }

    private double cdf(double y) {
        if (!(y > 0)) {
            return 0;
        }
        return y > shape + TAIL_DEVIATIONS * root + TAIL_MARGIN ? 1 : Math.min(Gamma.regularizedGammaP(shape, y), 1);
    }
}
