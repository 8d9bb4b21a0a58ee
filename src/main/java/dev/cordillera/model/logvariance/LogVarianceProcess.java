package dev.cordillera.model.logvariance;

import dev.cordillera.math.ExponentialDecay;
import dev.cordillera.model.dynamics.Capability;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedQuadraticVariation;
import dev.cordillera.model.dynamics.ExpectedSquaredReturns;

/**
 * {@code dM = sqrt(v) M^beta dZ} with {@code v = mean(t) exp(sigma X - sigma^2 Var X / 2)}, where the factor follows
 * {@code dX = -kappa X dt + dW} from zero and Z has correlation rho with W. As a capability, which it is only
 * when beta is 1, it says that the variance of the asset is lognormal.
 */
public record LogVarianceProcess(ExpectedVarianceCurve mean, double kappa, double sigma, double rho, double beta)
        implements Capability {
    public Dynamics dynamics() {
        LogVariancePaths paths = new LogVariancePaths(this);
        if (beta < 1) {
            String reason = "with beta below 1 the price can reach zero, so expected variance is infinite";
            return Dynamics.offering(paths)
                    .lacking(ExpectedQuadraticVariation.class, reason)
                    .lacking(ExpectedSquaredReturns.class, reason);
        }
        return Dynamics.offering(
                new LogVarianceMoments(this), //
                this,
                paths);
    }

    /** The variance of the factor X. */
    public double factorVariance(double time) {
        return ExponentialDecay.integral(2 * kappa, time);
    }
}
