package dev.cordillera.model.dynamics;

import dev.cordillera.math.Execution;
import java.util.Optional;

/**
 * The law, on an exercise date, of the variance that will then be expected over a later window; not annualised. A window or a period may
 * have no length, as when the market is shut.
 */
public interface ForwardSwapLaw extends Capability {
    /**
     * The mean of the expected quadratic variation of ln M, and options on it.
     *
     * @param exercise from now to {@code from}
     */
    ForwardVarianceOptions onVariation(double exercise, double from, double to, double[] strikes);

    /**
     * The same for the expected sum of the squares of {@code drifts[i] + ln M(years[i + 1]) - ln M(years[i])}.
     *
     * @param exercise from now to {@code years[0]}
     */
    ForwardVarianceOptions onSquaredReturns(
            double exercise, double[] years, double[] drifts, double[] strikes, Execution execution);

    /** Why it has no formula for that exercise date and kind of sampling, as a clause for a refusal. */
    default Optional<String> obstacle(double exercise, boolean continuous) {
        return Optional.empty();
    }
}
