package dev.cordillera.model.dynamics;

/** A model whose paths a basket can correlate: it has one spot driver and at most one factor driver. */
public interface BasketMember extends Simulable {
    /** The correlation of the spot's Brownian motion with the factor driver; 0 without one. */
    double factorCorrelation();
}
