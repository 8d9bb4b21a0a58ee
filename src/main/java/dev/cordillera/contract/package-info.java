/** Term sheets, and how each becomes a payoff in plain numbers once its past is fixed. They know no model or method. */
@NullMarked
package dev.cordillera.contract;

import org.jspecify.annotations.NullMarked;
