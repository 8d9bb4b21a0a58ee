package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.heston.HestonForwardVariance;
import dev.cordillera.model.jump.JumpDiffusion;
import dev.cordillera.model.jump.NormalJumps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bates's model: Heston's stochastic variance, and independent normal jumps of the log price at Poisson times.
 *
 * @param v0 variance of the diffusion now, per year; 0.04 is a volatility of 20%
 * @param kappa speed of mean reversion, per year
 * @param theta long-run variance of the diffusion, per year, until the first of thetaSteps
 * @param sigma volatility of variance, per year
 * @param rho correlation of the variance with the spot's diffusion, from -1 to 1
 * @param thetaSteps later values of theta, in time order
 * @param jumpIntensity expected jumps per year, at most 1000
 * @param jumpMean mean of one jump of the log price, a decimal
 * @param jumpVolatility standard deviation of one jump of the log price, a decimal
 */
@JsonTypeName("BATES")
public record Bates(
        double v0,
        double kappa,
        double theta,
        double sigma,
        double rho,
        @Nullable List<ThetaStep> thetaSteps,
        double jumpIntensity,
        double jumpMean,
        double jumpVolatility)
        implements AssetModel {
    public Bates {
        Heston.check(v0, kappa, theta, sigma, rho, thetaSteps);
        NormalJumps.check(jumpIntensity, jumpMean, jumpVolatility);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return JumpDiffusion.of(diffusion().dynamics(asset), jumps())
                .preferring(new HestonForwardVariance(diffusion().process(asset), jumps().drift(), jumps().variance()));
    }

    @Override
    public List<ModelParameter> parameters() {
        return jumps().appendedTo(diffusion().parameters());
    }

    @Override
    public Bates with(double[] values) {
        Heston moved = diffusion().with(values);
        int first = values.length - 3;
        return new Bates(
                moved.v0(),
                moved.kappa(),
                moved.theta(),
                moved.sigma(),
                moved.rho(),
                moved.thetaSteps(),
                values[first],
                values[first + 1],
                values[first + 2]);
    }

    private Heston diffusion() {
        return new Heston(v0, kappa, theta, sigma, rho, thetaSteps);
    }

    private NormalJumps jumps() {
        return new NormalJumps(jumpIntensity, jumpMean, jumpVolatility);
    }
}
