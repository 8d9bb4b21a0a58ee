/** The routes, and the requests that only HTTP has. */
@NullMarked
package dev.cordillera.web;

import org.jspecify.annotations.NullMarked;
