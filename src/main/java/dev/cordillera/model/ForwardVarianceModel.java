package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.forwardvariance.ForwardSkewRule;
import dev.cordillera.model.forwardvariance.ForwardVarianceFactors;
import dev.cordillera.model.forwardvariance.ForwardVarianceProcess;
import dev.cordillera.model.jump.NormalJumps;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Drimus's model for cliquets. Forward variances move with two Gaussian factors and with jumps, and on each of the
 * contract's reset dates the stock starts a Merton model that has the variance then fixed and a chosen skew.
 *
 * @param periodYears the expiry, in years, at which referenceSmile holds; also the time between restarts for a European
 * @param forwardVariances the quadratic variation expected per year over each stretch of time, jumps included
 * @param omega volatility of a forward variance about to be fixed, per year; 0 holds the curve still
 * @param k1 how fast the first factor's effect falls with the time until a variance is fixed, per year
 * @param k2 the same for the second factor
 * @param kJump the same for a jump
 * @param theta weight of the second factor, the first having 1
 * @param rho12 correlation of the two factors
 * @param varianceJumpMean mean of the exponential jumps; one of size J multiplies a variance about to be fixed by 1 +
 *     omega J
 * @param rhoSpot1 correlation of the stock's diffusion with the first factor
 * @param rhoSpot2 the same with the second
 * @param referenceSmile sets the skew of every period, and the rate of the jumps
 * @param smileBlend Drimus's q, from 0 to 1: with 1, the default, future smiles shift in parallel, and with less they
 *     steepen as volatility rises
 * @param forwardSkew default true; false drops the stock's jumps and keeps those of the variances
 */
@JsonTypeName("FORWARD_VARIANCE")
public record ForwardVarianceModel(
        double periodYears,
        List<ForwardVariance> forwardVariances,
        double omega,
        double k1,
        double k2,
        double kJump,
        double theta,
        double rho12,
        double varianceJumpMean,
        double rhoSpot1,
        double rhoSpot2,
        ReferenceSmile referenceSmile,
        @Nullable Double smileBlend,
        @Nullable Boolean forwardSkew)
        implements AssetModel {

    private static final Domain PERIOD = Domain.of(0.001, Limits.YEARS);

    private static final Domain WEIGHT = Domain.of(0, 100);
    private static final Domain BLEND = Domain.of(0, 1);

    /** Allows for rounding when the correlation matrix is singular. */
    private static final double CORRELATION_TOLERANCE = 1e-12;

    /** The parameters that come before the curve's variances in {@link #parameters}. */
    private static final int SCALAR_PARAMETERS = 15;

    public ForwardVarianceModel {
        PERIOD.check(periodYears, "periodYears");
        ForwardVarianceCurve.check(forwardVariances);
        Domain.VOLATILITY_OF_VARIANCE.check(omega, "omega");
        Domain.SPEED.check(k1, "k1");
        Domain.SPEED.check(k2, "k2");
        Domain.SPEED.check(kJump, "kJump");
        WEIGHT.check(theta, "theta");
        Domain.CORRELATION.check(rho12, "rho12");
        WEIGHT.check(varianceJumpMean, "varianceJumpMean");
        Domain.CORRELATION.check(rhoSpot1, "rhoSpot1");
        Domain.CORRELATION.check(rhoSpot2, "rhoSpot2");
        BLEND.check(smileBlend, "smileBlend");
        double least = PartialCorrelation.third(rho12, rhoSpot1, -1);
        double most = PartialCorrelation.third(rho12, rhoSpot1, 1);
        if (!(rhoSpot2 >= least - CORRELATION_TOLERANCE && rhoSpot2 <= most + CORRELATION_TOLERANCE)) {
            throw new InvalidInput(
                    "rhoSpot2",
                    "must be from " + Require.text(least) + " to " + Require.text(most)
                            + " to make a correlation matrix with rho12 and rhoSpot1, was " + Require.text(rhoSpot2));
        }
        smileBlend = Objects.requireNonNullElse(smileBlend, 1.0);
        forwardSkew = Objects.requireNonNullElse(forwardSkew, true);
    }

    public ForwardVarianceProcess process(Underlying asset) {
        NormalJumps jumps = referenceSmile.jumps();
        ForwardSkewRule rule = ForwardSkewRule.of(referenceSmile.volatility(), jumps, periodYears, blend());
        return new ForwardVarianceProcess(
                new ForwardVarianceFactors(
                        omega, k1, k2, kJump, theta, rho12, jumps.intensity(), varianceJumpMean, rhoSpot1, rhoSpot2),
                Objects.requireNonNull(forwardSkew) ? rule : rule.withoutJumps(),
                curve().fromValuationTime(asset),
                periodYears,
                asset.axis().clock().at(-asset.axis().elapsedYears()));
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return process(asset).dynamics();
    }

    @Override
    public List<ModelParameter> parameters() {
        List<ModelParameter> parameters = new ArrayList<>(List.of(
                new ModelParameter("periodYears", periodYears, PERIOD),
                new ModelParameter("omega", omega, Domain.VOLATILITY_OF_VARIANCE),
                new ModelParameter("k1", k1, Domain.SPEED),
                new ModelParameter("k2", k2, Domain.SPEED),
                new ModelParameter("kJump", kJump, Domain.SPEED),
                new ModelParameter("theta", theta, WEIGHT),
                new ModelParameter("rho12", rho12, Domain.CORRELATION),
                new ModelParameter("varianceJumpMean", varianceJumpMean, WEIGHT),
                new ModelParameter("rhoSpot1", rhoSpot1, Domain.CORRELATION),
                new ModelParameter("rhoSpot2", rhoSpot2, Domain.CORRELATION),
                new ModelParameter("smileBlend", blend(), BLEND)));
        parameters.addAll(referenceSmile.parameters());
        parameters.addAll(curve().parameters());
        return parameters;
    }

    @Override
    public ForwardVarianceModel with(double[] values) {
        return new ForwardVarianceModel(
                values[0],
                curve().with(values, SCALAR_PARAMETERS),
                values[1],
                values[2],
                values[3],
                values[4],
                values[5],
                values[6],
                values[7],
                values[8],
                values[9],
                new ReferenceSmile(values[11], values[12], values[13], values[14]),
                values[10],
                forwardSkew);
    }

    private double blend() {
        return Objects.requireNonNull(smileBlend);
    }

    private ForwardVarianceCurve curve() {
        return new ForwardVarianceCurve(forwardVariances);
    }
}
