package dev.cordillera.model;

import dev.cordillera.failure.Require;
import org.jspecify.annotations.Nullable;

/**
 * One scalar parameter of a model.
 *
 * @param name its field; within a list, the path to it, as in {@code thetaSteps/0/theta}
 * @param initialVariance whether it is the variance now, which moves the fair volatility in Drimus's Greeks
 */
public record ModelParameter(String name, double value, Domain domain, boolean initialVariance) {
    /** A parameter nearer to zero is bumped as if it had this magnitude. */
    private static final double MIN_BUMP_BASE = 0.01;

    public ModelParameter(String name, double value, Domain domain) {
        this(name, value, domain, false);
    }

    /** The field v0 of a stochastic-volatility model. */
    static ModelParameter v0(double value, Domain domain) {
        return new ModelParameter("v0", value, domain, true);
    }

    /**
     * The bump of a one-sided finite difference, {@code relative} times the value's magnitude. It is upward, unless
     * that would leave the domain.
     */
    public double bump(double relative) {
        double size = relative * Math.max(Math.abs(value), MIN_BUMP_BASE);
        return value + size <= domain.max() ? size : -size;
    }

    /** Whether a volatility shift treats a parameter as a volatility, as a variance, or leaves it alone. */
    public enum VolatilityRole {
        VOLATILITY,
        VARIANCE,
        NONE
    }

    /** The closed range of a parameter, and how a volatility shift acts on it. */
    public record Domain(double min, double max, VolatilityRole volatilityRole) {
        public static final Domain VOLATILITY = new Domain(0, 5, VolatilityRole.VOLATILITY);
        public static final Domain VARIANCE = new Domain(0, 25, VolatilityRole.VARIANCE);
        public static final Domain CORRELATION = of(-1, 1);
        /** A speed of mean reversion, per year. */
        public static final Domain SPEED = of(0, 1000);
        /** A volatility of variance, which may far exceed that of an asset. */
        public static final Domain VOLATILITY_OF_VARIANCE = of(0, 100);

        public static Domain of(double least, double most) {
            return new Domain(least, most, VolatilityRole.NONE);
        }

        /** Refuses a value outside the domain, naming the field. */
        public void check(@Nullable Double value, String field) {
            switch (volatilityRole) {
                case VOLATILITY -> Require.decimal(value, min, max, field);
                case VARIANCE -> Require.variance(value, field);
                case NONE -> {}
            }
            Require.between(value, min, max, field);
        }
    }
}
