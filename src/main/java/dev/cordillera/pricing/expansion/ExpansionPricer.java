package dev.cordillera.pricing.expansion;

import dev.cordillera.pricing.Pricer;
import dev.cordillera.pricing.method.Expansion;
import org.jspecify.annotations.Nullable;

/** A pricer for the method EXPANSION. It is an approximation, so AUTO never chooses it. */
interface ExpansionPricer extends Pricer<Expansion> {
    @Override
    default Class<Expansion> method() {
        return Expansion.class;
    }

    @Override
    default Expansion defaults(@Nullable Double tolerance) {
        return new Expansion(2, null);
    }

    @Override
    default boolean automatic() {
        return false;
    }
}
