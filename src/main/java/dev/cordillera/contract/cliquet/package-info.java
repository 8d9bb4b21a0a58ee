/** Contracts on the returns of consecutive periods: their terms and payoffs. */
@NullMarked
package dev.cordillera.contract.cliquet;

import org.jspecify.annotations.NullMarked;
