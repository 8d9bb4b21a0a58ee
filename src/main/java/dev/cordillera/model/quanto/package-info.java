/** Any model under the measure of a payment currency that is not its assets'. */
@NullMarked
package dev.cordillera.model.quanto;

import org.jspecify.annotations.NullMarked;
