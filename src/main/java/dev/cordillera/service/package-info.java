/** What surrounds the pure engine: threads, deadlines, the calibration cache, metrics and warm-up. */
@NullMarked
package dev.cordillera.service;

import org.jspecify.annotations.NullMarked;
