/** What every request passes before its route: a trace id, and the bounds on open requests and their bodies. */
@NullMarked
package dev.cordillera.web.admission;

import org.jspecify.annotations.NullMarked;
