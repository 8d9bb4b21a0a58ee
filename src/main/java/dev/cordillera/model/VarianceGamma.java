package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.variancegamma.VarianceGammaLaw;
import dev.cordillera.model.variancegamma.VarianceGammaPaths;
import dev.cordillera.model.variancegamma.VarianceGammaProcess;
import dev.cordillera.model.variancegamma.VarianceGammaTransforms;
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
        VarianceGammaLaw.check(sigma, nu, theta);
        VarianceGammaLaw law = new VarianceGammaLaw(sigma, nu, theta);
        if (!law.hasFiniteMean()) {
            throw new InvalidInput(
                    "nu",
                    "must be below 1 / (theta + sigma^2 / 2), which is " + Require.text(law.largestNu())
                            + ", or the asset has an infinite mean; was " + Require.text(nu));
        }
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        VarianceGammaLaw law = new VarianceGammaLaw(sigma, nu, theta);
        return Dynamics.offering(
                law, //
                new IndependentIncrements(),
                new VarianceGammaTransforms(new VarianceGammaProcess.LevyProcess(law)),
                new VarianceGammaPaths(law));
    }

    @Override
    public List<ModelParameter> parameters() {
        return VarianceGammaLaw.parameters(sigma, nu, theta);
    }

    @Override
    public VarianceGamma with(double[] values) {
        return new VarianceGamma(values[0], values[1], values[2]);
    }
}
