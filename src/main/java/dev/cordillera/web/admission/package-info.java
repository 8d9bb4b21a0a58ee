/** What every request passes before its route: a trace id, a watch on its connection, and the bounds on its memory. */
@NullMarked
package dev.cordillera.web.admission;

import org.jspecify.annotations.NullMarked;
