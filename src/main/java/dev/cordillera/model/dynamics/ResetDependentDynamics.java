package dev.cordillera.model.dynamics;

/** A model whose smile restarts on a contract's reset dates, so that its other capabilities depend on those dates. */
public interface ResetDependentDynamics extends Capability {

    /**
     * The capabilities for one contract.
     *
     * @param resets increasing, past ones included, and ending with the last observation, which is in the future
     */
    Dynamics forResets(double[] resets);
}
