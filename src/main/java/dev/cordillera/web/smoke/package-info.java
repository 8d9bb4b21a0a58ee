/** A client that checks a running service. It ships in the image, so that {@code helm test} needs no other. */
@NullMarked
package dev.cordillera.web.smoke;

import org.jspecify.annotations.NullMarked;
