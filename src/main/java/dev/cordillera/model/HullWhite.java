package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.List;

/**
 * Hull and White's stochastic variance: dv = mu v dt + sigma v dW.
 *
 * @param v0 variance now, per year; 0.04 is a volatility of 20%
 * @param mu growth rate of expected variance, per year, from -100 to 100
 * @param sigma volatility of variance, per year
 * @param rho correlation of the variance with the spot, from -1 to 1
 */
@JsonTypeName("HULL_WHITE")
public record HullWhite(double v0, double mu, double sigma, double rho) implements AssetModel, LognormalVarianceModel {
    private static final Domain GROWTH = Domain.of(-100, 100);

    public HullWhite {
        Domain.VARIANCE.check(v0, "v0");
        GROWTH.check(mu, "mu");
        Domain.VOLATILITY_OF_VARIANCE.check(sigma, "sigma");
        Domain.CORRELATION.check(rho, "rho");
    }

    @Override
    public LogVarianceProcess process(Underlying asset) {
        ExpectedVarianceCurve mean = new ExpectedVarianceCurve(
                StepFunction.constant(v0), new ExpectedVarianceCurve.LinearLogGrowth(mu), Math.abs(mu));
        return new LogVarianceProcess(mean, 0, sigma, rho, 1);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return process(asset).dynamics();
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(
                ModelParameter.v0(v0, Domain.VARIANCE),
                new ModelParameter("mu", mu, GROWTH),
                new ModelParameter("sigma", sigma, Domain.VOLATILITY_OF_VARIANCE),
                new ModelParameter("rho", rho, Domain.CORRELATION));
    }

    @Override
    public HullWhite with(double[] values) {
        return new HullWhite(values[0], values[1], values[2], values[3]);
    }
}
