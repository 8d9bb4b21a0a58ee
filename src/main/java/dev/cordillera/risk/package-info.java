/**
 * Greeks: their names, the derivatives that each stands for, the choice of estimator, and the limits on repricing.
 * Every bump is repriced on the base price's frozen plan.
 */
@NullMarked
package dev.cordillera.risk;

import org.jspecify.annotations.NullMarked;
