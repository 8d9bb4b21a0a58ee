package dev.cordillera.model.variancegamma;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.UnsupportedCombination;
import dev.cordillera.model.dynamics.ExpectedJumps;
import dev.cordillera.model.dynamics.PriceMoments;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/** A process with independent increments, whose cumulants over any interval are a weighted sum of Variance Gamma's. */
public sealed interface VarianceGammaProcess extends PriceMoments {
    /** One law, and the weight of its cumulants, which may be negative. */
    record WeightedVarianceGammaLaw(double weight, VarianceGammaLaw law) {}

    List<WeightedVarianceGammaLaw> between(double from, double to);

    /** The jumps of an interval, as {@link ShotNoiseStepper} draws them. */
    ShotNoiseSeries jumps(double from, double to);

    /**
     * The shot-noise series of an interval's jumps. Upward and downward jumps each arrive at the rate {@code shape} as
     * an index d, the depth, runs from 0 to {@code depth}. Each is exponential, with mean {@code exp(-d)} times that
     * direction's scale. With infinite depth their sum is a gamma variate.
     */
    record ShotNoiseSeries(double shape, double depth, VarianceGammaLaw scales) {}

    /** The number of jumps, of the size of the largest scales, that would give the interval's variance. */
    default ExpectedJumps expectedJumps(double from, double to) {
        ShotNoiseSeries jumps = jumps(from, to);
        VarianceGammaLaw law = jumps.scales();
        return new ExpectedJumps(
                0,
                jumps.shape() * Math.min(2 * jumps.depth(), 1),
                law.theta() * law.nu(),
                law.sigma() * Math.sqrt(law.nu()));
    }

    /** The integral over an interval of the volatility, which is the root of the rate at which the log price's variance grows. */
    double volatilityIntegral(double from, double to);

    /** The parameters that decide when jumps arrive. The others only scale them. */
    List<Object> arrivalParameters();

    /** Sums a cumulant of the laws over an interval. */
    default double total(double from, double to, ToDoubleFunction<VarianceGammaLaw> cumulant) {
        double sum = 0;
        for (WeightedVarianceGammaLaw term : between(from, to)) {
            sum += term.weight() * cumulant.applyAsDouble(term.law());
        }
        return sum;
    }

    /** Infinite moments at both ends of a Sato period subtract to NaN; the period's moment is then infinite. */
    @Override
    default double logMoment(double from, double to, double power) {
        double log = total(from, to, law -> law.logMoment(power));
        return Double.isNaN(log) ? Double.POSITIVE_INFINITY : log;
    }

    /** Variance Gamma itself. */
    record LevyProcess(VarianceGammaLaw law) implements VarianceGammaProcess {
        @Override
        public List<WeightedVarianceGammaLaw> between(double from, double to) {
            return List.of(new WeightedVarianceGammaLaw(to - from, law));
        }

        @Override
        public ShotNoiseSeries jumps(double from, double to) {
            return new ShotNoiseSeries((to - from) / law.nu(), Double.POSITIVE_INFINITY, law);
        }

        @Override
        public List<Object> arrivalParameters() {
            return List.of(law.nu());
        }

        @Override
        public double volatilityIntegral(double from, double to) {
            return Math.sqrt(law.variance()) * (to - from);
        }
    }

    /**
     * Sato's process: at the age t it has the law of {@code t^gamma X}. The age counts from the valuation time, also
     * when that is rolled: a process that kept its start would have a theta of 0 or infinity.
     */
    record SatoProcess(VarianceGammaLaw law, double gamma) implements VarianceGammaProcess {
        @Override
        public List<WeightedVarianceGammaLaw> between(double from, double to) {
            WeightedVarianceGammaLaw end = new WeightedVarianceGammaLaw(1, at(to));
            return from > 0 ? List.of(end, new WeightedVarianceGammaLaw(-1, at(from))) : List.of(end);
        }

        @Override
        public ShotNoiseSeries jumps(double from, double to) {
            return new ShotNoiseSeries(1 / law.nu(), gamma * FastMath.log1p((to - from) / from), at(to));
        }

        @Override
        public List<Object> arrivalParameters() {
            return List.of(law.nu(), gamma);
        }

        /** The variance at the age t is {@code t^(2 gamma)} times the law's. */
        @Override
        public double volatilityIntegral(double from, double to) {
            double power = gamma + 0.5;
            return Math.sqrt(2 * gamma * law.variance())
                    * (FastMath.pow(to, power) - FastMath.pow(from, power))
                    / power;
        }

        private VarianceGammaLaw at(double years) {
            VarianceGammaLaw scaled = law.scaled(FastMath.pow(years, gamma));
            if (!scaled.hasFiniteMean()) {
                double lifetime = FastMath.pow(law.upScale(), -1 / gamma);
                throw new UnsupportedCombination(
                        "/model/nu",
                        "under these VG_SATO parameters the asset has an infinite mean after " + Require.text(lifetime)
                                + " years, and the contract needs " + Require.text(years) + "; use a nu below "
                                + Require.text(scaled.largestNu()) + ", or a lower sigma or theta");
            }
            return scaled;
        }
    }
}
