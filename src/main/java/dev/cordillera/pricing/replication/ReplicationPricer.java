package dev.cordillera.pricing.replication;

import dev.cordillera.failure.Warning;
import dev.cordillera.market.smile.Strip;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.market.smile.Variant;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.Valuation;
import dev.cordillera.pricing.method.Replication;
import dev.cordillera.pricing.method.ReplicationRule;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A pricer that answers to REPLICATION. */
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
     * Values on a surface, and takes the error from how far its variants move the value.
     *
     * @param size of the terms that were summed, for the error of the quadrature
     * @param doubt any further error, smooth in the inputs
     */
    static Estimate estimate(
            double chosen, Surface surface, ToDoubleFunction<Surface> value, double size, double doubt) {
        double squares = doubt * doubt;
        for (Variant variant : Variant.values()) {
            double gap = variant == Variant.CHOSEN ? 0 : value.applyAsDouble(surface.as(variant)) - chosen;
            squares += gap * gap;
        }
        return Estimate.deterministic(chosen, Math.sqrt(squares), Strip.ACCURACY * Math.abs(size));
    }

    static Valuation valuation(Estimate estimate, Replication method, List<Warning> warnings) {
        return new Valuation(estimate, method, null, List.copyOf(warnings), analytics -> {}, 0);
    }

    static Warning beyondTheStrikes() {
        return Warning.extrapolated("the strike lies beyond the quoted strikes, on a wing of the smile");
    }
}
