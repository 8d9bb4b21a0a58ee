/**
 * What every request passes before its controller: a trace id, disconnect detection, and limits on concurrency and
 * memory.
 */
@NullMarked
package dev.cordillera.web.admission;

import org.jspecify.annotations.NullMarked;
