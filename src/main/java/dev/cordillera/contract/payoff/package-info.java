/** Payoffs in plain numbers, per unit and undiscounted, and the tallies that evaluate them on blocks of paths. */
@NullMarked
package dev.cordillera.contract.payoff;

import org.jspecify.annotations.NullMarked;
