/**
 * The capabilities that a model may offer and a pricing method may ask for. All describe M, the asset's price divided
 * by its forward. Times are in years from the valuation time.
 */
@NullMarked
package dev.cordillera.model.dynamics;

import org.jspecify.annotations.NullMarked;
