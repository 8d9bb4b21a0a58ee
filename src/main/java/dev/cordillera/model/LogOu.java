package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.math.StepFunction;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.ModelParameter.VolatilityRole;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Scott's model, in which log variance reverts to a level: d ln v = kappa (ln theta - ln v) dt + sigma dW.
 *
 * @param v0 variance now, per year, at least 1e-12; 0.04 is a volatility of 20%
 * @param kappa speed of mean reversion, per year
 * @param theta the long-run median of variance, per year, at least 1e-12; the mean is higher
 * @param sigma volatility of log variance, per year
 * @param rho correlation of the variance with the spot, from -1 to 1
 */
@JsonTypeName("LOG_OU")
public record LogOu(double v0, double kappa, double theta, double sigma, double rho)
        implements AssetModel, LognormalVarianceModel {
    private static final Domain POSITIVE_VARIANCE = new Domain(1e-12, Domain.VARIANCE.max(), VolatilityRole.VARIANCE);

    public LogOu {
        POSITIVE_VARIANCE.check(v0, "v0");
        Domain.SPEED.check(kappa, "kappa");
        POSITIVE_VARIANCE.check(theta, "theta");
        Domain.VOLATILITY_OF_VARIANCE.check(sigma, "sigma");
        Domain.CORRELATION.check(rho, "rho");
    }

    @Override
    public LogVarianceProcess process(Underlying asset) {
        double initialLogDrift = kappa * FastMath.log(theta / v0);
        ExpectedVarianceCurve mean = new ExpectedVarianceCurve(
                StepFunction.constant(v0),
                new ExpectedVarianceCurve.RevertingLogGrowth(initialLogDrift, kappa, sigma),
                Math.abs(initialLogDrift) + sigma * sigma / 2);
        return new LogVarianceProcess(mean, kappa, sigma, rho, 1);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return process(asset).dynamics();
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(
                ModelParameter.v0(v0, POSITIVE_VARIANCE),
                new ModelParameter("kappa", kappa, Domain.SPEED),
                new ModelParameter("theta", theta, POSITIVE_VARIANCE),
                new ModelParameter("sigma", sigma, Domain.VOLATILITY_OF_VARIANCE),
                new ModelParameter("rho", rho, Domain.CORRELATION));
    }

    @Override
    public LogOu with(double[] values) {
        return new LogOu(values[0], values[1], values[2], values[3], values[4]);
    }
}
