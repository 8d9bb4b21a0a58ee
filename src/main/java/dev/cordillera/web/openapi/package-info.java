/** Builds the OpenAPI document from the wire records, their Javadoc and the examples folder. */
@NullMarked
package dev.cordillera.web.openapi;

import org.jspecify.annotations.NullMarked;
