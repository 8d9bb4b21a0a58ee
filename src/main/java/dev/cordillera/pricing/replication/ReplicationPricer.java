package dev.cordillera.pricing.replication;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.smile.OptionStrip;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.market.surface.SurfaceVariant;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.PricerFigures;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A pricer for the method REPLICATION. */
interface ReplicationPricer extends Pricer<Replication> {
    Replication INTEGRAL = new Replication(ReplicationRule.INTEGRAL);

    @Override
    default Class<Replication> method() {
        return Replication.class;
    }

    @Override
    default Replication defaults(@Nullable Double tolerance) {
        return INTEGRAL;
    }

    /**
     * The value with its error. The payoff is revalued on each alternative surface through the same quotes, and the
     * changes are added in quadrature.
     *
     * @param baseValue the value on the base surface
     * @param errorScale the magnitude of the terms that were summed, which scales the integration error
     * @param extraError any further error that is smooth in the inputs
     */
    static Estimate estimate(
            double baseValue,
            ImpliedVolatilitySurface surface,
            ToDoubleFunction<ImpliedVolatilitySurface> value,
            double errorScale,
            double extraError) {
        double[] gaps = Arrays.stream(SurfaceVariant.values())
                .filter(variant -> variant != SurfaceVariant.FITTED)
                .mapToDouble(variant -> value.applyAsDouble(surface.as(variant)) - baseValue)
                .toArray();
        return Estimate.deterministic(baseValue, Math.abs(extraError), OptionStrip.ACCURACY * Math.abs(errorScale))
                .withVariantGaps(gaps);
    }

    static Valuation valuation(Estimate estimate, Replication method, List<Warning> warnings) {
        return new Valuation(estimate, method, null, List.copyOf(warnings), () -> PricerFigures.NONE, 0);
    }

    static Warning strikeExtrapolationWarning() {
        return Warning.extrapolated("the strike lies beyond the quoted strikes, on a wing of the smile");
    }
}
