/** What a model offers so that its paths can be run backwards. The adjoint of a row is the derivative of each path's payoff to that row. */
@NullMarked
package dev.cordillera.paths.adjoint;

import org.jspecify.annotations.NullMarked;
