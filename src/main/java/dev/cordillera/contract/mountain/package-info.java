/** Mountain ranges, which pay on the performances of a basket: their terms, their past and their payoffs. */
@NullMarked
package dev.cordillera.contract.mountain;

import org.jspecify.annotations.NullMarked;
