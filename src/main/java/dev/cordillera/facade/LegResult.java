package dev.cordillera.facade;

import dev.cordillera.pricing.Analytics;
import dev.cordillera.pricing.method.MethodSpec;

/**
 * One leg of a package, as the package's position holds it.
 *
 * @param presentValue its value, in currency
 * @param errorEstimate size of its numerical error, in currency
 * @param method what ran for it
 * @param analytics figures that explain its price
 */
public record LegResult(double presentValue, double errorEstimate, MethodSpec method, Analytics analytics) {}
