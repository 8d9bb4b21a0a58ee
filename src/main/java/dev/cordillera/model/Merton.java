package dev.cordillera.model;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.market.Underlying;
import dev.cordillera.model.dynamics.Dynamics;
import dev.cordillera.model.jump.JumpDiffusion;
import dev.cordillera.model.jump.NormalJumps;
import java.util.List;

/**
 * Merton's jump diffusion: a constant volatility, and normal jumps of the log price at Poisson times.
 *
 * @param volatility of the diffusion alone, a decimal per square root of a year
 * @param jumpIntensity expected jumps per year, at most 1000
 * @param jumpMean mean of one jump of the log price, a decimal
 * @param jumpVolatility standard deviation of one jump of the log price, a decimal
 */
@JsonTypeName("MERTON")
public record Merton(double volatility, double jumpIntensity, double jumpMean, double jumpVolatility)
        implements AssetModel {
    public Merton {
        ModelParameter.Domain.VOLATILITY.check(volatility, "volatility");
        NormalJumps.check(jumpIntensity, jumpMean, jumpVolatility);
    }

    @Override
    public Dynamics dynamics(Underlying asset) {
        return JumpDiffusion.of(new BlackScholes(volatility).dynamics(asset), jumps());
    }

    @Override
    public List<ModelParameter> parameters() {
        return jumps().appendedTo(new BlackScholes(volatility).parameters());
    }

    @Override
    public Merton with(double[] values) {
        return new Merton(values[0], values[1], values[2], values[3]);
    }

    private NormalJumps jumps() {
        return new NormalJumps(jumpIntensity, jumpMean, jumpVolatility);
    }
}
