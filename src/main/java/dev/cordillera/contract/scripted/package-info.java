/** Contracts written as scripts: their terms, the compiler of their expressions, and the run that turns them into a payoff's graph. */
@NullMarked
package dev.cordillera.contract.scripted;

import org.jspecify.annotations.NullMarked;
