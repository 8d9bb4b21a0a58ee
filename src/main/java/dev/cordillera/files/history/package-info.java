/** Reads downloaded price histories as fixings. */
@NullMarked
package dev.cordillera.files.history;

import org.jspecify.annotations.NullMarked;
