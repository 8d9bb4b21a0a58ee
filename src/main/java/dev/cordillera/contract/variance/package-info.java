/** Swaps and options on realised variance: their terms, their past and their payoffs. */
@NullMarked
package dev.cordillera.contract.variance;

import org.jspecify.annotations.NullMarked;
