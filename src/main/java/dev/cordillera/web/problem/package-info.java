/** Turns every failure into an RFC 9457 problem. */
@NullMarked
package dev.cordillera.web.problem;

import org.jspecify.annotations.NullMarked;
