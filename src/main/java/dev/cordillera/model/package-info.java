/**
 * The model specifications of a request. Each resolves into {@code Dynamics}, whose parts live in a subpackage per
 * family. Throughout, M is the asset's price divided by its forward, and times are in years from the valuation time.
 */
@NullMarked
package dev.cordillera.model;

import org.jspecify.annotations.NullMarked;
