/** The methods as requests name them, and as answers report them with every default resolved. */
@NullMarked
package dev.cordillera.pricing.method;

import org.jspecify.annotations.NullMarked;
