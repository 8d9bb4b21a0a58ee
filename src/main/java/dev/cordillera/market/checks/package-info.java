/** Plausibility checks of fixings, spots and forwards, which give SUSPECT_DATA warnings. */
@NullMarked
package dev.cordillera.market.checks;

import org.jspecify.annotations.NullMarked;
