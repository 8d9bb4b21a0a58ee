/** What every pricer takes and returns. The pricers are in a subpackage per method, and the engine that picks one in another. */
@NullMarked
package dev.cordillera.pricing;

import org.jspecify.annotations.NullMarked;
