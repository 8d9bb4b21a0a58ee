package dev.cordillera.model;

import dev.cordillera.failure.Require;
import dev.cordillera.model.jump.NormalJumps;
import java.util.List;

/**
 * The Merton model whose smile at periodYears every period imitates. It sets the smile's shape, not its level.
 *
 * @param volatility of the diffusion alone, a decimal per square root of a year
 * @param jumpIntensity expected jumps per year, of the stock and of the variances alike; at most 1000
 * @param jumpMean mean of one jump of the log price, a decimal
 * @param jumpVolatility standard deviation of one jump of the log price, a decimal
 */
public record ReferenceSmile(double volatility, double jumpIntensity, double jumpMean, double jumpVolatility) {

    /** The prefix of its parameters' names. */
    public static final String PREFIX = "referenceSmile/";

    /** The skew is measured against the variance of the diffusion plus the jumps, so that must not vanish. */
    private static final double MIN_TOTAL_VARIANCE = 1e-8;

    public ReferenceSmile {
        Require.volatility(volatility, "volatility");
        NormalJumps.check(jumpIntensity, jumpMean, jumpVolatility);
        Require.that(
                volatility * volatility + jumpIntensity * (jumpMean * jumpMean + jumpVolatility * jumpVolatility)
                        >= MIN_TOTAL_VARIANCE,
                "volatility",
                "must be at least 0.0001 unless the jumps have variance, since the skew is measured against their sum");
    }

    NormalJumps jumps() {
        return new NormalJumps(jumpIntensity, jumpMean, jumpVolatility);
    }

    /** None responds to a volatility shift, which moves the forward variance curve instead. */
    List<ModelParameter> parameters() {
        ModelParameter diffusion = new ModelParameter("volatility", volatility, ModelParameter.Domain.of(0, 5));
        return jumps().appendedTo(List.of(diffusion)).stream()
                .map(each -> new ModelParameter(PREFIX + each.name(), each.value(), each.domain()))
                .toList();
    }
}
