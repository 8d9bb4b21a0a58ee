/**
 * The expression graph in which every payoff is written, once: arithmetic on what a contract observes, with dated payments.
 * Fixings are constants, so the past folds away as the graph is built. What is left is compiled to operations on rows of
 * paths, and analysed for its bounds, its jumps and its growth.
 */
@NullMarked
package dev.cordillera.payoff;

import org.jspecify.annotations.NullMarked;
