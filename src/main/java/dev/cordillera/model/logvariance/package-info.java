/** Models in which the logarithm of variance is Gaussian: log-OU, Bergomi, Hull-White and SABR are one process. */
@NullMarked
package dev.cordillera.model.logvariance;

import org.jspecify.annotations.NullMarked;
