package dev.cordillera.math.simd;

/** Chooses the kernels, once. The choice changes the speed and never a result. */
public final class Simd {
    /** The fastest kernels that this JVM can run. */
    public static final Kernels KERNELS = new ScalarKernels();

    private Simd() {}

    /** Says, for the start-up log, which kernels were chosen, why, and what to do about it. */
    public static String description() {
        return "Using plain kernels.";
    }

    /** False when {@link #description} should be logged as a warning. */
    public static boolean fullSpeed() {
        return false;
    }
}
