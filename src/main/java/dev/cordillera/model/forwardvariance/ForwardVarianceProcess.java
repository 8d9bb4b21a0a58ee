package dev.cordillera.model.forwardvariance;

import dev.cordillera.failure.Require;
import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.ComplexArray;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.ResetDependentDynamics;
import dev.cordillera.model.dynamics.Simulable;
import dev.cordillera.model.jump.JumpDiffusion;
import dev.cordillera.model.lognormal.LognormalTransform;
import java.util.List;

/**
 * The forward variance model of one asset, before a contract's reset dates are known.
 *
 * @param periodYears the time between restarts for a contract that has no reset dates
 * @param origin the time that those restarts are counted from: the valuation date, which is negative once a scenario
 *     has rolled time forward
 */
public record ForwardVarianceProcess(
        ForwardVarianceFactors factors, ForwardSkewRule rule, StepFunction curve, double periodYears, double origin)
        implements ResetDependentDynamics, ExpectedQuadraticVariation {

    /** The most restarts before the expiry of a European option. */
    public static final int MAX_EUROPEAN_RESTARTS = 500;

    private static final String SUPPORTED_CONTRACTS = "the model holds variance still between reset dates, so it prices"
            + " cliquets, vanillas, scripts, discrete volatility averages, and the plain variance swap and options to enter it on a"
            + " CONTINUOUS schedule; BERGOMI and BATES price"
            + " other variance products, and BATES mountain ranges";

    private static final String NO_TRANSFORM_REASON =
            "with omega above 0 the periods have random variances and no transform";

    public Dynamics dynamics() {
        return Dynamics.offering(this, new ResetPeriodSwaps(this)).lacking(Simulable.class, SUPPORTED_CONTRACTS);
    }

    @Override
    public double expectedVariation(double from, double to) {
        return curve.average(from, to) * (to - from);
    }

    @Override
    public Dynamics forResets(double[] resets) {
        if (resets.length > 1) {
            return of(new ForwardVariancePaths(factors, rule, ResetPeriod.between(resets, curve)));
        }
        if (YearFractions.before(MAX_EUROPEAN_RESTARTS * periodYears, resets[0])) {
            throw new WorkLimitExceeded(
                    "/model/periodYears",
                    "gives more than " + MAX_EUROPEAN_RESTARTS + " periods before the expiry; use at least "
                            + Require.text(resets[0] / MAX_EUROPEAN_RESTARTS));
        }
        return of(until(resets[0]));
    }

    /** The paths of an option with no reset dates. */
    public ForwardVariancePaths until(double expiry) {
        return new ForwardVariancePaths(factors, rule, ResetPeriod.every(periodYears, origin, expiry, curve));
    }

    private Dynamics of(ForwardVariancePaths paths) {
        if (paths.hasDeterministicVariance()) {
            ForwardVarianceFactors frozenFactors = new ForwardVarianceFactors(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
            return Dynamics.offering(
                    new ForwardVariancePaths(frozenFactors, rule, paths.periods()),
                    new SmileRepairCounter(paths),
                    new PiecewiseMertonTransform(rule, paths.periods()),
                    new IndependentIncrements());
        }
        return paths.refusalReason()
                .map(reason -> Dynamics.offering().lacking(Simulable.class, reason))
                .orElseGet(() -> Dynamics.offering(paths, new SmileRepairCounter(paths)))
                .lacking(CharacteristicFunction.class, NO_TRANSFORM_REASON)
                .lacking(IndependentIncrements.class, NO_TRANSFORM_REASON);
    }

    /** The law of a return when every period's variance is known: a sum of independent Merton returns. */
    private record PiecewiseMertonTransform(ForwardSkewRule rule, List<ResetPeriod> periods)
            implements CharacteristicFunction {

        @Override
        public ComplexArray logAt(double from, double to, ComplexArray u) {
            ComplexArray sum = ComplexArray.zeros(u.length());
            for (ResetPeriod period : periods) {
                double overlap = Math.min(to, period.to()) - Math.max(from, period.from());
                if (overlap > 0) {
                    sum = sum.plus(law(period).logAt(0, overlap, u));
                }
            }
            return sum;
        }

        private CharacteristicFunction law(ResetPeriod period) {
            ForwardSkewRule.PeriodMertonParameters merton = rule.at(period.variance(), period.resetYears());
            return JumpDiffusion.of(Dynamics.offering(new LognormalTransform(merton.volatility())), merton.jumps())
                    .find(CharacteristicFunction.class)
                    .orElseThrow();
        }
    }
}
