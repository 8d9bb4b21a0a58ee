package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.gamma.GammaFormulas;
import dev.cordillera.model.gamma.GammaLaw;
import dev.cordillera.model.gamma.GammaProcess;
import dev.cordillera.model.gamma.ShotNoisePaths;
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
    private static final Parameter.Domain GAMMA = Parameter.Domain.of(0.01, 2);

    public VgSato {
        GammaLaw.check(sigma, nu, theta);
        GAMMA.check(gamma, "gamma");
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        GammaProcess process = new GammaProcess.SelfSimilar(new GammaLaw(sigma, nu, theta), gamma);
        return Dynamics.offering(
                new IndependentIncrements(), //
                new GammaFormulas(process),
                new ShotNoisePaths(process));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(GammaLaw.parameters(sigma, nu, theta));
        parameters.add(new Parameter("gamma", gamma, GAMMA));
        return parameters;
    }

    @Override
    public VgSato with(double[] values) {
        return new VgSato(values[0], values[1], values[2], values[3]);
    }
}
