package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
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
        implements AssetModel {
    private static final Domain VOLATILITY_OF_VOLATILITY = Domain.of(0, 50);
    private static final Domain WEIGHT = Domain.of(0, 1);

    /** The parameters that come before the curve's variances in {@link #parameters}. */
    private static final int SCALAR_PARAMETERS = 7;

    public BergomiTwoFactor {
        ForwardVarianceCurve.check(forwardVariances);
        VOLATILITY_OF_VOLATILITY.check(nu, "nu");
        WEIGHT.check(theta, "theta");
        Domain.SPEED.check(k1, "k1");
        Domain.SPEED.check(k2, "k2");
        Domain.CORRELATION.check(rho12, "rho12");
        Domain.CORRELATION.check(rhoSpot1, "rhoSpot1");
        Domain.CORRELATION.check(rhoSpot2, "rhoSpot2");
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return Dynamics.offering();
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

    private ForwardVarianceCurve curve() {
        return new ForwardVarianceCurve(forwardVariances);
    }
}
