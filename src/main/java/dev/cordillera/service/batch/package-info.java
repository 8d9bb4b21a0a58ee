/** Many trades and scenarios on one market. */
@NullMarked
package dev.cordillera.service.batch;

import org.jspecify.annotations.NullMarked;
