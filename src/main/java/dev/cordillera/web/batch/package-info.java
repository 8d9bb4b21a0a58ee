/** The batch route, which writes its answer as the trades are priced. */
@NullMarked
package dev.cordillera.web.batch;

import org.jspecify.annotations.NullMarked;
