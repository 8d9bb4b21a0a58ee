package dev.cordillera.portfolio.forecast;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * A Variance Gamma law with mean zero: theta (G - 1) + sigma sqrt(G) Z, for a standard normal Z and a gamma clock G
 * with mean 1. It describes one day's shock to a transformed squared return, which has no unit.
 *
 * @param sigma scale of the normal part
 * @param nu variance of the clock
 * @param theta weight of the clock; below zero it skews the law to the left
 */
public record ResidualLaw(double sigma, double nu, double theta) {
    double deviation() {
        return Math.sqrt(sigma * sigma + theta * theta * nu);
    }

    /** {@code sigma E sqrt(G)}. Two laws on independent clocks have the product of these times rho as covariance. */
    double normalLoading() {
        return sigma * Math.sqrt(nu) * FastMath.exp(Gamma.logGamma(1 / nu + 0.5) - Gamma.logGamma(1 / nu));
    }
}
