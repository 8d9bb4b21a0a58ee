/** The front door of the core, in plain Java: a trade and a market in, an answer out. */
@NullMarked
package dev.cordillera.facade;

import org.jspecify.annotations.NullMarked;
