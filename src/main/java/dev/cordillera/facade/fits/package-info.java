/** Replaces the references to fits in a model by parameters, through a source that may cache them. */
@NullMarked
package dev.cordillera.facade.fits;

import org.jspecify.annotations.NullMarked;
