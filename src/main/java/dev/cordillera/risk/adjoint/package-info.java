/** First derivatives of a simulated price from one reverse pass over its paths. */
@NullMarked
package dev.cordillera.risk.adjoint;

import org.jspecify.annotations.NullMarked;
