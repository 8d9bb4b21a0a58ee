package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Require;
import dev.cordillera.market.LogGrowthCurve;
import dev.cordillera.market.TradingClock;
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
 * SABR on the price itself: dS = carry + s S^beta dZ and ds = nu s dW, with s starting at alpha. With beta below 1 the
 * price can reach zero, and then stays there.
 *
 * @param alpha the first value of s; the asset's volatility now is alpha times spot^(beta - 1)
 * @param beta elasticity, from 0 (normal) to 1 (lognormal)
 * @param nu volatility of s, per year, up to 50
 * @param rho correlation of s with the spot, from -1 to 1
 */
@JsonTypeName("SABR")
public record Sabr(double alpha, double beta, double nu, double rho) implements AssetModel, LognormalVarianceModel {
    /** Alpha is in units of price^(1 - beta), so its range is wide; {@link #dynamics} checks the volatility instead. */
    private static final Domain ALPHA_DOMAIN = new Domain(0, 1e15, VolatilityRole.VOLATILITY);

    private static final Domain ELASTICITY = Domain.of(0, 1);
    private static final Domain VOLATILITY_OF_VOLATILITY = Domain.of(0, 50);
    /** A beta above this is taken as 1: rounding in a power of the price would exceed the effect of beta. */
    private static final double LOGNORMAL_BETA = 1 - 1e-8;

    public Sabr {
        ELASTICITY.check(beta, "beta");
        if (beta == 1) {
            Require.volatility(alpha, "alpha");
        }
        Require.between(alpha, ALPHA_DOMAIN.min(), ALPHA_DOMAIN.max(), "alpha");
        VOLATILITY_OF_VOLATILITY.check(nu, "nu");
        Domain.CORRELATION.check(rho, "rho");
    }

    /**
     * With S = F M, the volatility of M is {@code s (F M)^(beta - 1)}. The deterministic factor {@code F^(beta - 1)} is
     * folded into the expected variance. The forward grows in calendar time, whatever the clock.
     */
    @Override
    public LogVarianceProcess process(Underlying asset) {
        double elasticity = beta > LOGNORMAL_BETA ? 1 : beta;
        double volatility = alpha * FastMath.pow(asset.spot(), elasticity - 1);
        LogGrowthCurve carry = asset.carry();
        TradingClock clock = asset.axis().clock();
        ExpectedVarianceCurve mean = new ExpectedVarianceCurve(
                StepFunction.constant(volatility * volatility),
                elasticity == 1
                        ? new ExpectedVarianceCurve.LinearLogGrowth(nu * nu)
                        : time -> nu * nu * time + 2 * (elasticity - 1) * carry.at(clock.calendarYears(time)),
                nu * nu + (1 - elasticity));
        return new LogVarianceProcess(mean, 0, 2 * nu, rho, elasticity);
    }

    /** The check is on the quoted spot, so that a scenario's crash cannot make the model invalid. */
    @Override
    public Dynamics dynamics(Underlying asset) {
        double volatility = alpha * FastMath.pow(asset.asQuoted().spot(), beta - 1);
        if (volatility > Domain.VOLATILITY.max()) {
            throw new InvalidInput(
                    "/model/alpha",
                    "gives a volatility, alpha times spot^(beta - 1), of " + Require.text(volatility)
                            + ", and the most is 5; 20% is 0.2");
        }
        return process(asset).dynamics();
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(
                new ModelParameter("alpha", alpha, beta == 1 ? Domain.VOLATILITY : ALPHA_DOMAIN),
                new ModelParameter("beta", beta, ELASTICITY),
                new ModelParameter("nu", nu, VOLATILITY_OF_VOLATILITY),
                new ModelParameter("rho", rho, Domain.CORRELATION));
    }

    @Override
    public Sabr with(double[] values) {
        return new Sabr(values[0], values[1], values[2], values[3]);
    }
}
