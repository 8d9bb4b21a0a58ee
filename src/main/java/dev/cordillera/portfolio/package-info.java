/** The long-short portfolio of variance swaps with the best distorted expectation. */
@NullMarked
package dev.cordillera.portfolio;

import org.jspecify.annotations.NullMarked;
