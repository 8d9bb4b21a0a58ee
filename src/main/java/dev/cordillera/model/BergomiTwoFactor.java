package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.forwardcurve.LognormalForwardVariance;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVarianceBasketMember;
import dev.cordillera.model.logvariance.LogVarianceFactor;
import dev.cordillera.model.logvariance.LogVariancePaths;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalStochasticVariance;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.ArrayList;
import java.util.List;

/**
 * Bergomi's two-factor model. Each forward variance is lognormal, driven by a fast and a slow Ornstein-Uhlenbeck factor. It returns its
 * curve of variance swaps exactly.
 *
 * @param forwardVariances the variance expected over each stretch of time, in time order
 * @param nu lognormal volatility of the instantaneous volatility, per year, up to 50; half that of the variance
 * @param theta weight of the second factor, from 0 to 1, the first having 1 - theta
 * @param k1 how fast the first factor's effect falls with a forward variance's maturity, per year
 * @param k2 the same for the second factor
 * @param rho12 correlation of the two factors
 * @param rhoSpot1 correlation of the spot with the first factor
 * @param rhoSpot2 the same with the second
 */
@JsonTypeName("BERGOMI_TWO_FACTOR")
public record BergomiTwoFactor(
        List<ForwardVariance> forwardVariances,
        double nu,
        double theta,
        double k1,
        double k2,
        double rho12,
        double rhoSpot1,
        double rhoSpot2)
        implements LeverageableModel, LognormalVarianceModel {
    private static final Domain VOLATILITY_OF_VOLATILITY = Domain.of(0, 50);
    private static final Domain WEIGHT = Domain.of(0, 1);

    /** The parameters that come before the curve's variances in {@link #parameters}. */
    private static final int SCALAR_PARAMETERS = 7;

    /** The excess of a correlation over its limit that is put down to rounding. */
    private static final double ROUNDING_TOLERANCE = 1e-10;

    /** The loadings divide by the root of the mixed factor's variance, and would lose their digits below this. */
    private static final double LEAST_MIXED_VARIANCE = 1e-6;

    public BergomiTwoFactor {
        ForwardVarianceCurve.check(forwardVariances);
        VOLATILITY_OF_VOLATILITY.check(nu, "nu");
        WEIGHT.check(theta, "theta");
        Domain.SPEED.check(k1, "k1");
        Domain.SPEED.check(k2, "k2");
        Domain.CORRELATION.check(rho12, "rho12");
        Domain.CORRELATION.check(rhoSpot1, "rhoSpot1");
        Domain.CORRELATION.check(rhoSpot2, "rhoSpot2");
        double least = PartialCorrelation.third(rho12, rhoSpot1, -1);
        double most = PartialCorrelation.third(rho12, rhoSpot1, 1);
        Require.that(
                rhoSpot2 >= least - ROUNDING_TOLERANCE && rhoSpot2 <= most + ROUNDING_TOLERANCE,
                "rhoSpot2",
                "must be from " + Require.text(least) + " to " + Require.text(most)
                        + " for the three correlations to be possible together, was " + Require.text(rhoSpot2));
        Require.that(
                mixedVariance(theta, rho12) >= LEAST_MIXED_VARIANCE,
                "rho12",
                "must be further from -1 when theta is 0.5, or the factors cancel and nu has no meaning");
    }

    /** The variance per year of {@code (1 - theta) W1 + theta W2}. */
    private static double mixedVariance(double theta, double rho12) {
        return (1 - theta) * (1 - theta) + theta * theta + 2 * rho12 * theta * (1 - theta);
    }

    @Override
    public LogVarianceProcess process(Underlying asset) {
        double scale = 2 * nu / Math.sqrt(mixedVariance(theta, rho12));
        return new LogVarianceProcess(
                new ExpectedVarianceCurve(curve().fromValuationTime(asset), time -> 0, 0),
                List.of(
                        new LogVarianceFactor(k1, scale * (1 - theta), rhoSpot1),
                        new LogVarianceFactor(k2, scale * theta, rhoSpot2)),
                rho12,
                1);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        LogVarianceProcess process = process(asset);
        LogVariancePaths paths = new LogVariancePaths(process);
        return process.dynamics()
                .preferring(new LogVarianceBasketMember(paths))
                .preferring(new LognormalStochasticVariance(process))
                .preferring(new LognormalForwardVariance(process))
                .preferring(paths);
    }

    @Override
    public List<ModelParameter> parameters() {
        List<ModelParameter> parameters = new ArrayList<>(List.of(
                new ModelParameter("nu", nu, VOLATILITY_OF_VOLATILITY),
                new ModelParameter("theta", theta, WEIGHT),
                new ModelParameter("k1", k1, Domain.SPEED),
                new ModelParameter("k2", k2, Domain.SPEED),
                new ModelParameter("rho12", rho12, Domain.CORRELATION),
                new ModelParameter("rhoSpot1", rhoSpot1, Domain.CORRELATION),
                new ModelParameter("rhoSpot2", rhoSpot2, Domain.CORRELATION)));
        parameters.addAll(curve().parameters());
        return parameters;
    }

    @Override
    public BergomiTwoFactor with(double[] values) {
        return new BergomiTwoFactor(
                curve().with(values, SCALAR_PARAMETERS),
                values[0],
                values[1],
                values[2],
                values[3],
                values[4],
                values[5],
                values[6]);
    }

    /** Leverage divides the curve out again, so it is made flat: its steps would only make the leverage jump. */
    @Override
    public BergomiTwoFactor mixed(double mixing) {
        return new BergomiTwoFactor(
                List.of(new ForwardVariance(1, 1)),
                Math.min(mixing * nu, VOLATILITY_OF_VOLATILITY.max()),
                theta,
                k1,
                k2,
                rho12,
                rhoSpot1,
                rhoSpot2);
    }

    private ForwardVarianceCurve curve() {
        return new ForwardVarianceCurve(forwardVariances);
    }
}
