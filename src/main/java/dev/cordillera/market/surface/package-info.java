/** An asset's one surface: its cached fit, the smiles that it gives, and how both move under a bump or a scenario. */
@NullMarked
package dev.cordillera.market.surface;

import org.jspecify.annotations.NullMarked;
