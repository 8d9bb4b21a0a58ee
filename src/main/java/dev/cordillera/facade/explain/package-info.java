/** The two markets of an explained profit, each trade's outcome, and their totals. */
@NullMarked
package dev.cordillera.facade.explain;

import org.jspecify.annotations.NullMarked;
