package dev.cordillera.model.dynamics;

import dev.cordillera.paths.PathModel;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.TimeGrid;

/** A model whose paths a basket can correlate: it has one spot driver and at most one factor driver. */
public interface BasketMember extends Simulable, PriceMoments {
    /** The correlation of the spot's Brownian motion with the factor driver; 0 without one. */
    double factorCorrelation();

    /** Its paths when other assets share its drivers, which a scheme may have to allow for. */
    default PathModel inBasket(TimeGrid grid, Scheme scheme) {
        return onGrid(grid, scheme);
    }

    @Override
    default Tails tails() {
        return MomentTails.of(this);
    }
}
