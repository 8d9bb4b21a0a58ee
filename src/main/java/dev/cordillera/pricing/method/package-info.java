/**
 * The options of each pricing method, as a request gives them and as a response echoes them with defaults filled in.
 */
@NullMarked
package dev.cordillera.pricing.method;

import org.jspecify.annotations.NullMarked;
