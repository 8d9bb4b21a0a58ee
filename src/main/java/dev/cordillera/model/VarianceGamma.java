package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.gamma.GammaFormulas;
import dev.cordillera.model.gamma.GammaLaw;
import dev.cordillera.model.gamma.GammaProcess;
import dev.cordillera.model.gamma.VarianceGammaPaths;
import java.util.List;

/**
 * Variance Gamma: the log price is a Brownian motion with drift, run on a gamma clock. The asset has a finite mean only
 * while nu (theta + sigma^2 / 2) is below 1.
 *
 * @param sigma volatility of the motion, a decimal per square root of a year
 * @param nu variance of the clock after one year, in years; 0 gives Black-Scholes
 * @param theta drift of the motion, a decimal per year; below zero it skews returns to the left
 */
@JsonTypeName("VARIANCE_GAMMA")
public record VarianceGamma(double sigma, double nu, double theta) implements AssetModel {
    public VarianceGamma {
        GammaLaw.check(sigma, nu, theta);
        GammaLaw law = new GammaLaw(sigma, nu, theta);
        if (!law.hasForward()) {
            throw new InvalidInput(
                    "nu",
                    "must be below 1 / (theta + sigma^2 / 2), which is " + Require.text(law.largestNu())
                            + ", or the asset has an infinite mean; was " + Require.text(nu));
        }
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        GammaLaw law = new GammaLaw(sigma, nu, theta);
        return Dynamics.offering(
                law, //
                new IndependentIncrements(),
                new GammaFormulas(new GammaProcess.Stationary(law)),
                new VarianceGammaPaths(law));
    }

    @Override
    public List<Parameter> parameters() {
        return GammaLaw.parameters(sigma, nu, theta);
    }

    @Override
    public VarianceGamma with(double[] values) {
        return new VarianceGamma(values[0], values[1], values[2]);
    }
}
