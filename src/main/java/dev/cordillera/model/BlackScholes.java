package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.ModelParameter.Domain;
import dev.cordillera.model.dynamics.ConstantVolatility;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.dynamics.ExpectedVolatility;
import dev.cordillera.model.dynamics.IndependentIncrements;
import dev.cordillera.model.dynamics.NormalSquaredReturnTransform;
import dev.cordillera.model.lognormal.LognormalMoments;
import dev.cordillera.model.lognormal.LognormalPaths;
import dev.cordillera.model.lognormal.LognormalTransform;
import java.util.List;

/**
 * Lognormal prices with one constant volatility.
 *
 * @param volatility a decimal per square root of a year
 */
@JsonTypeName("BLACK_SCHOLES")
public record BlackScholes(double volatility) implements AssetModel {
    public BlackScholes {
        Domain.VOLATILITY.check(volatility, "volatility");
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return Dynamics.offering(
                new ConstantVolatility(volatility), //
                new IndependentIncrements(),
                new LognormalMoments(volatility),
                new NormalSquaredReturnTransform(new LognormalMoments(volatility), true),
                new LognormalTransform(volatility),
                (ExpectedVolatility)
                        (from, to, weight, rule, execution) -> volatility * (to - from) * weight.average(from, to),
                new LognormalPaths(volatility));
    }

    @Override
    public List<ModelParameter> parameters() {
        return List.of(new ModelParameter("volatility", volatility, Domain.VOLATILITY));
    }

    @Override
    public AssetModel with(double[] values) {
        return new BlackScholes(values[0]);
    }
}
