package dev.cordillera.pricing.montecarlo;

import dev.cordillera.pricing.method.MonteCarlo;

/** What a simulation aims for when part of its error, such as what the quotes leave open, cannot be cut. */
final class ErrorTarget {
    /** Room is left in the target for an error that cannot be cut, up to this share of it. */
    private static final double MOST_SHARE_RESERVED = 0.9;

    /** An error of this fraction of another adds a twentieth to their total. */
    private static final double NEGLIGIBLE_BESIDE = 0.33;

    private ErrorTarget() {}

    /**
     * The target for the rest of the error. If the fixed part alone takes nearly all of it, the rest is held to the caller's own
     * tolerance, or else to what matters beside that part.
     */
    static double leftBy(double fixed, double target, MonteCarlo method) {
        if (fixed < MOST_SHARE_RESERVED * target) {
            return fixed == 0 ? target : Math.sqrt(target * target - fixed * fixed);
        }
        return method.tolerance() != null ? target : Math.max(target, NEGLIGIBLE_BESIDE * fixed);
    }
}
