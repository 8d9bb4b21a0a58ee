/** JSON in and out, driven by the wire records themselves. */
@NullMarked
package dev.cordillera.web.json;

import org.jspecify.annotations.NullMarked;
