package dev.cordillera.risk.difference;

import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.MonteCarloPlan;
import dev.cordillera.pricing.PricingProblem;
import dev.cordillera.pricing.engine.PricedTrade;
import dev.cordillera.pricing.method.Auto;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recomputes a simulated theta on more paths than its price. A time bump must end before the next observation, so it is
 * often only hours long. The first step's noise changes with the square root of the bump, and swamps a difference on
 * the price's own paths.
 */
public final class SimulatedTheta {
    /**
     * The target error at the default tolerance, as a fraction of theta. It leaves room under 5% for theta's own noise.
     */
    private static final double RELATIVE_ERROR = 0.04;

    /** In years. For the target error, a theta below one tolerance per week counts as one tolerance per week. */
    private static final double WEEK = 1 / 52.0;

    /** The most paths, as a multiple of the price's. */
    private static final int MOST_GROWTH = 256;

    /** Path-steps in one of its repricings, which keeps a theta to some tens of seconds. */
    private static final double MOST_WORK = 3e8;

    /** The same for a theta whose error would stay above twice the target even then. */
    private static final double MOST_WORK_OUT_OF_REACH = 4e7;

    /** More paths help if the noise, times this, exceeds the whole error. */
    private static final double NOISE_MULTIPLE = 3;

    private SimulatedTheta() {}

    /**
     * Improves an estimate from the price's own paths, unless the caller fixed their number.
     *
     * @param discontinuous whether the payoffs of single paths jump as time passes
     * @param estimator takes theta again, on a price with more paths; it gives null if it cannot
     */
    public static Estimate refined(
            PricedTrade price,
            Estimate first,
            boolean discontinuous,
            Function<PricedTrade, @Nullable Estimate> estimator) {
        if (!(price.valuation().plan() instanceof MonteCarloPlan plan)) {
            return first;
        }
        PricingProblem problem = price.trade().problem();

        Estimate theta = first;
        int growth = 0;
        while (true) {
            double target = target(price, theta);
            if (theta.error() <= target || !mostlyNoise(theta, discontinuous)) {
                return theta;
            }
            double wanted = growth * StrictMath.pow(theta.error() / target, 2);
            double mostWork = Math.min(budget(wanted * plan.enlarged(1).work()), (double)
                    problem.limits().pathSteps());
            // The first round only lengthens the probe of the step bias, whose noise is often most of the error.
            int next = growth == 0 ? 1 : 2 * growth;
            while (next < Math.min(wanted, MOST_GROWTH)
                    && plan.enlarged(2 * next).work() <= mostWork) {
                next *= 2;
            }
            if (next > MOST_GROWTH || plan.enlarged(next).work() > mostWork) {
                return theta;
            }
            growth = next;
            PricedTrade larger = price.repricedOn(plan.enlarged(growth));
            theta = Objects.requireNonNullElse(estimator.apply(larger), theta);
        }
    }

    /** The error that a theta is refined to; infinite if the caller fixed the paths. */
    public static double target(PricedTrade price, Estimate theta) {
        Double tolerance = price.method().tolerance();
        if (tolerance == null) {
            return Double.POSITIVE_INFINITY;
        }
        double relative =
                RELATIVE_ERROR * Math.max(tolerance / price.trade().problem().currencyTolerance(Auto.DEFAULT), 1);
        return relative * Math.max(Math.abs(theta.value()), tolerance / WEEK);
    }

    /**
     * The full budget is spent only if it is a quarter of the work needed or more, which leaves at most twice the
     * target error.
     */
    private static double budget(double neededWork) {
        return neededWork <= 4 * MOST_WORK ? MOST_WORK : MOST_WORK_OUT_OF_REACH;
    }

    /** Whether more paths would help. Where single paths jump, the allowance for one of them shrinks too. */
    private static boolean mostlyNoise(Estimate theta, boolean discontinuous) {
        return discontinuous || NOISE_MULTIPLE * (theta.samplingError() + theta.stepBiasNoise()) > theta.error();
    }
}
