package dev.cordillera.validation;

/**
 * What one trial found.
 *
 * @param size the answer less the truth, beyond the doubt in the truth
 * @param estimate the engine's errorEstimate
 * @param request enough to repeat the trial
 */
record TrialError(double size, double estimate, String request) {
    double inEstimates() {
        return size == 0 ? 0 : Math.abs(size) / estimate;
    }

    boolean covered() {
        return inEstimates() <= 3;
    }
}
