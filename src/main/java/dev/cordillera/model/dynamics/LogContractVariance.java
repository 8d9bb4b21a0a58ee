package dev.cordillera.model.dynamics;

/**
 * The variance implied by the log contract, which a strip of options replicates. With jumps it differs from the
 * expected quadratic variation.
 */
public interface LogContractVariance extends Capability {
    /** {@code -2 E[ln M(to) - ln M(from)]}; not annualised. */
    double logContractVariance(double from, double to);
}
