/** What a contract has observed so far: the market's fixings, and the levels that the contract states in their place. */
@NullMarked
package dev.cordillera.contract.fixings;

import org.jspecify.annotations.NullMarked;
