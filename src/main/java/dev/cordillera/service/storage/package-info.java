/** The database behind stored markets and jobs, and the markets in it. No price needs it. */
@NullMarked
package dev.cordillera.service.storage;

import org.jspecify.annotations.NullMarked;
