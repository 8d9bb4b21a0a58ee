/** Bearer tokens for the API. */
@NullMarked
package dev.cordillera.web.security;

import org.jspecify.annotations.NullMarked;
