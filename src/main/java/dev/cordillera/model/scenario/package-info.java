/** Future smiles as shifts of today's. */
@NullMarked
package dev.cordillera.model.scenario;

import org.jspecify.annotations.NullMarked;
