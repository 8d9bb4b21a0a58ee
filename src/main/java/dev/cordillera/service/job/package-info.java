/** Books that are stored, and priced in chunks by any replica. */
@NullMarked
package dev.cordillera.service.job;

import org.jspecify.annotations.NullMarked;
