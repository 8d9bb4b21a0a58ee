package dev.cordillera.math.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/** Chooses the kernels, once. The choice changes the speed and never a result. */
public final class Simd {
    private static final KernelChoice CHOICE = KernelChoice.of(
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(), Simd::vmOption);

    /** The fastest kernels that this JVM can run. */
    public static final Kernels KERNELS = CHOICE.vector() ? new VectorKernels() : new ScalarKernels();

    private Simd() {}

    /** Says, for the start-up log, which kernels were chosen, why, and what to do about it. */
    public static String description() {
        return CHOICE.description();
    }

    /** False when {@link #description} should be logged as a warning. */
    public static boolean fullSpeed() {
        return CHOICE.vector();
    }

    private static Optional<String> vmOption(String name) {
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class))
                    .map(vm -> vm.getVMOption(name).getValue());
        } catch (IllegalArgumentException notOnThisJvm) {
            return Optional.empty();
        }
    }
}
