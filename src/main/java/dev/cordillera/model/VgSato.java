package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.variancegamma.ShotNoisePaths;
import dev.cordillera.model.variancegamma.VarianceGammaLaw;
import dev.cordillera.model.variancegamma.VarianceGammaProcess;
import dev.cordillera.model.variancegamma.VarianceGammaTransforms;
import java.util.ArrayList;
import java.util.List;

/**
 * The Sato process of Variance Gamma (VGSSD): increments are independent, and the log return to the time t has the law
 * of t^gamma times a one-year Variance Gamma return. It prices only up to the time at which nu (theta t^gamma + sigma^2
 * t^(2 gamma) / 2) reaches 1, after which the asset has an infinite mean.
 *
 * @param sigma volatility of the one-year law, a decimal
 * @param nu variance of the one-year law's gamma clock
 * @param theta drift of the one-year law, a decimal; below zero it skews returns to the left
 * @param gamma exponent of time, from 0.01 to 2; at 0.5 variance grows in proportion to time
 */
@JsonTypeName("VG_SATO")
public record VgSato(double sigma, double nu, double theta, double gamma) implements AssetModel {
    private static final ModelParameter.Domain GAMMA = ModelParameter.Domain.of(0.01, 2);

    public VgSato {
        VarianceGammaLaw.check(sigma, nu, theta);
        GAMMA.check(gamma, "gamma");
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        VarianceGammaProcess process =
                new VarianceGammaProcess.SatoProcess(new VarianceGammaLaw(sigma, nu, theta), gamma);
        return Dynamics.offering(
                new IndependentIncrements(), //
                new VarianceGammaTransforms(process),
                new ShotNoisePaths(process));
    }

    @Override
    public List<ModelParameter> parameters() {
        List<ModelParameter> parameters = new ArrayList<>(VarianceGammaLaw.parameters(sigma, nu, theta));
        parameters.add(new ModelParameter("gamma", gamma, GAMMA));
        return parameters;
    }

    @Override
    public VgSato with(double[] values) {
        return new VgSato(values[0], values[1], values[2], values[3]);
    }
}
