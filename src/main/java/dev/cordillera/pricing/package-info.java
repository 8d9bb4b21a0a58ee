/** What every pricer takes and returns. Each method has its own subpackage, and {@code engine} chooses among them. */
@NullMarked
package dev.cordillera.pricing;

import org.jspecify.annotations.NullMarked;
