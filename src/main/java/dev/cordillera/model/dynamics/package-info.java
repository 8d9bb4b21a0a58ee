/** The capabilities that a model may offer and a method may ask for. All are about M, an asset over its forward. */
@NullMarked
package dev.cordillera.model.dynamics;

import org.jspecify.annotations.NullMarked;
