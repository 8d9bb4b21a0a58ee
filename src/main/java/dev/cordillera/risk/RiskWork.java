package dev.cordillera.risk;

import dev.cordillera.failure.Limits;
import dev.cordillera.failure.WorkLimit;
import dev.cordillera.pricing.Estimate;
import dev.cordillera.pricing.SimulatedPlan;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.engine.Price;

/** What the repricings behind one price's Greeks, or its scenarios, may cost and can resolve. */
final class RiskWork {
    private RiskWork() {}

    /** Refuses, before any starts, more repricings than the limits allow. */
    static void require(Price price, int repricings, String pointer) {
        require(repricings, pointer);
        double most = (double) WorkLimits.PRICES_FOR_RISK
                * (double) price.holding().problem().limits().pathSteps();
        if (price.valuation().plan() instanceof SimulatedPlan plan && repricings * plan.work() > most) {
            throw new WorkLimit(
                    pointer,
                    "need " + repricings + " repricings of " + (long) plan.work()
                            + " path-steps each, and the limit is " + (long) most
                            + " in all; ask for fewer, or raise the tolerance");
        }
    }

    static void require(int repricings, String pointer) {
        if (repricings > Limits.REPRICINGS) {
            throw new WorkLimit(
                    pointer,
                    "need " + repricings + " repricings, and the limit is " + Limits.REPRICINGS + "; ask for fewer");
        }
    }

    /** A change of value, in currency, that rounding alone can make. */
    static double rounding(Price price) {
        Estimate value = price.presentValue();
        double size = Math.abs(value.value());
        return Math.min(1e-13 * Math.max(size, price.holding().problem().scale()), value.roughError() + 1e-14 * size);
    }
}
