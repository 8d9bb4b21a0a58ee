/** Platen's minimal market model, priced under the real-world measure by the benchmark approach. */
@NullMarked
package dev.cordillera.model.minimalmarket;

import org.jspecify.annotations.NullMarked;
