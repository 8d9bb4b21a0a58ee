package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.VarianceDiffusion;
import dev.cordillera.model.threehalves.ThreeHalvesForwardVariance;
import dev.cordillera.model.threehalves.ThreeHalvesPaths;
import dev.cordillera.model.threehalves.ThreeHalvesProcess;
import dev.cordillera.model.threehalves.ThreeHalvesSquaredReturns;
import dev.cordillera.model.threehalves.ThreeHalvesTransforms;
import dev.cordillera.model.threehalves.ThreeHalvesVariationSensitivity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The 3/2 model: dv = kappa v (theta - v) dt + sigma v^1.5 dW. The price is a martingale only if kappa - rho sigma is at
 * least -sigma^2 / 2, which holds whenever rho is not positive; other parameters are refused.
 *
 * @param v0 variance now, per year; 0.04 is a volatility of 20%
 * @param kappa speed of mean reversion, per year and per unit of variance; about Heston's kappa over the variance
 * @param theta level that the variance reverts to, per year, until the first of thetaSteps; the long-run mean is lower,
 *     theta 2 kappa / (2 kappa + sigma^2)
 * @param sigma volatility of variance; about Heston's sigma over the variance
 * @param rho correlation of the variance with the spot, from -1 to 1
 * @param thetaSteps later values of theta, in time order
 */
@JsonTypeName("THREE_HALVES")
public record ThreeHalves(
        double v0,
        double kappa,
        double theta,
        double sigma,
        double rho,
        @Nullable List<ThetaStep> thetaSteps) implements AssetModel {
    public ThreeHalves {
        Heston.check(v0, kappa, theta, sigma, rho, thetaSteps);
        if (kappa - rho * sigma < -sigma * sigma / 2) {
            throw new InvalidInput(
                    "rho",
                    "must be at most kappa / sigma + sigma / 2 (" + Require.text(kappa / sigma + sigma / 2) + "), was "
                            + Require.text(rho) + "; above that the price is not a martingale, and forwards and"
                            + " put-call parity fail");
        }
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        ThreeHalvesProcess process = new ThreeHalvesProcess(
                v0, kappa, hestonWithSameParameters().process(asset).theta(), sigma, rho);
        ThreeHalvesTransforms transforms = new ThreeHalvesTransforms(process);
        return Dynamics.offering(
                transforms, //
                new ThreeHalvesVariationSensitivity(process),
                new ThreeHalvesSquaredReturns(transforms),
                new ThreeHalvesForwardVariance(transforms),
                new VarianceDiffusion(v0, kappa * v0, process.theta(), sigma, 1.5, rho),
                new ThreeHalvesPaths(process));
    }

    @Override
    public List<ModelParameter> parameters() {
        return hestonWithSameParameters().parameters();
    }

    @Override
    public ThreeHalves with(double[] values) {
        Heston moved = hestonWithSameParameters().with(values);
        return new ThreeHalves(
                moved.v0(), moved.kappa(), moved.theta(), moved.sigma(), moved.rho(), moved.thetaSteps());
    }

    /** The parameters have Heston's names, order and domains. */
    private Heston hestonWithSameParameters() {
        return new Heston(v0, kappa, theta, sigma, rho, thetaSteps);
    }
}
