/** The REST controllers, and the request and response records that only HTTP uses. */
@NullMarked
package dev.cordillera.web;

import org.jspecify.annotations.NullMarked;
