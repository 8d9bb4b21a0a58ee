/** The route that explains a book's profit between two markets. */
@NullMarked
package dev.cordillera.web.explain;

import org.jspecify.annotations.NullMarked;
