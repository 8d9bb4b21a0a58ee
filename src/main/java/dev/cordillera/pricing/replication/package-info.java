/** Model-free prices from an asset's option quotes, by static replication with strips of options. */
@NullMarked
package dev.cordillera.pricing.replication;

import org.jspecify.annotations.NullMarked;
