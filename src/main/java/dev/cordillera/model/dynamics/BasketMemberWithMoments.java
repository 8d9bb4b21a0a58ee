package dev.cordillera.model.dynamics;

import dev.cordillera.paths.TailDiagnostics;

/** A member of a basket whose tails follow from the moments of its price. */
public interface BasketMemberWithMoments extends BasketMember, PriceMoments {

    @Override
    default TailDiagnostics tails() {
        return MomentBasedTails.of(this);
    }
}
