package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.forwardcurve.LognormalForwardVariance;
import dev.cordillera.model.logvariance.ExpectedVarianceCurve;
import dev.cordillera.model.logvariance.LogVarianceProcess;
import dev.cordillera.model.logvariance.LognormalVarianceModel;
import java.util.ArrayList;
import java.util.List;

/**
 * Bergomi's one-factor model: the forward variance for time T moves as d xi = sigma exp(-kappa (T - t)) xi dW. It
 * returns its curve of variance swaps exactly.
 *
 * @param forwardVariances the variance expected over each stretch of time, in time order
 * @param kappa how fast the volatility of a forward variance falls with its maturity, per year
 * @param sigma volatility of the instantaneous variance, per year; twice that of volatility
 * @param rho correlation of the variance with the spot, from -1 to 1
 */
@JsonTypeName("BERGOMI")
public record Bergomi(List<ForwardVariance> forwardVariances, double kappa, double sigma, double rho)
        implements AssetModel, LognormalVarianceModel {
    /** kappa, sigma and rho, which come before the curve's variances in {@link #parameters}. */
    private static final int SCALAR_PARAMETERS = 3;

    public Bergomi {
        ForwardVarianceCurve.check(forwardVariances);
        Domain.SPEED.check(kappa, "kappa");
        Domain.VOLATILITY_OF_VARIANCE.check(sigma, "sigma");
        Domain.CORRELATION.check(rho, "rho");
    }

    @Override
    public LogVarianceProcess process(Underlying asset) {
        return new LogVarianceProcess(
                new ExpectedVarianceCurve(curve().fromValuationTime(asset), time -> 0, 0), kappa, sigma, rho, 1);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        LogVarianceProcess process = process(asset);
        return process.dynamics().preferring(new LognormalForwardVariance(process));
    }

    @Override
    public List<ModelParameter> parameters() {
        List<ModelParameter> parameters = new ArrayList<>(List.of(
                new ModelParameter("kappa", kappa, Domain.SPEED),
                new ModelParameter("sigma", sigma, Domain.VOLATILITY_OF_VARIANCE),
                new ModelParameter("rho", rho, Domain.CORRELATION)));
        parameters.addAll(curve().parameters());
        return parameters;
    }

    @Override
    public Bergomi with(double[] values) {
        return new Bergomi(curve().with(values, SCALAR_PARAMETERS), values[0], values[1], values[2]);
    }

    private ForwardVarianceCurve curve() {
        return new ForwardVarianceCurve(forwardVariances);
    }
}
