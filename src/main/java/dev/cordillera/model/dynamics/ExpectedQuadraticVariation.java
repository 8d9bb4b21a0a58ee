package dev.cordillera.model.dynamics;

/** The mean of the quadratic variation of ln M. */
public interface ExpectedQuadraticVariation extends Capability {
    /** Over an interval that starts now or later; not annualised. */
    double expectedVariation(double from, double to);

    /** The relative error, where that is more than rounding. */
    default double relativeError() {
        return 0;
    }
}
