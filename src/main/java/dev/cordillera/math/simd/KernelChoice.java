package dev.cordillera.math.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Whether a JVM should run the vector kernels, with the reasons in words. */
record KernelChoice(boolean vector, String description) {
    /** On x86, neither Java 17 nor 25 compiles a comparison of two doubles at a time. */
    private static final int MIN_VECTOR_BITS = 256;

    /** HotSpot's tier for its optimising compiler, C2. */
    private static final int OPTIMISING_TIER = 4;

    /**
     * The Vector API is hundreds of times slower than plain code wherever HotSpot's optimising compiler does not turn
     * it into instructions, so any doubt means the plain kernels.
     *
     * @param option looks up a HotSpot option; empty when this JVM has none of that name
     */
    static KernelChoice of(boolean modulePresent, Function<String, Optional<String>> option) {
        List<String> obstacles = new ArrayList<>();
        if (!modulePresent) {
            obstacles.add("the vector module is absent (start Java with --add-modules=jdk.incubator.vector)");
        }
        int avx = option.apply("UseAVX").map(Integer::parseInt).orElse(Integer.MAX_VALUE);
        int vectorBits = Math.min(
                8 * option.apply("MaxVectorSize").map(Integer::parseInt).orElse(0), avx < 2 ? 128 : 512);
        if (option.apply("UseCompiler").isEmpty()) {
            obstacles.add("this JVM does not report HotSpot's options (use a full OpenJDK runtime)");
        } else if (optimiserOff(option)) {
            obstacles.add(
                    "the optimising compiler is off, which slows everything (remove -Xint, -XX:TieredStopAtLevel and -XX:CompilationMode)");
        } else if (option.apply("UseJVMCICompiler").equals(Optional.of("true"))) {
            obstacles.add("the Graal compiler is in use (start Java with -XX:-UseJVMCICompiler)");
        } else if (vectorBits < MIN_VECTOR_BITS) {
            obstacles.add(
                    "the JVM's vectors are narrower than 256 bits (use a processor or virtual machine with AVX2 or AVX-512)");
        }
        String choice = obstacles.isEmpty()
                ? "Using vector kernels of " + vectorBits
                        + " bits, as the vector module and the optimising compiler are on."
                : "Using plain kernels, which give the same results several times more slowly, because "
                        + String.join(" and ", obstacles) + ".";
        String fma = option.apply("UseFMA").equals(Optional.of("false"))
                ? " Hardware fused multiply-add is missing, which is harmless, as no kernel uses it."
                : "";
        return new KernelChoice(obstacles.isEmpty(), choice + fma);
    }

    private static boolean optimiserOff(Function<String, Optional<String>> option) {
        boolean tiered = option.apply("TieredCompilation").equals(Optional.of("true"));
        return option.apply("UseCompiler").equals(Optional.of("false"))
                || (tiered
                        && option.apply("TieredStopAtLevel")
                                        .map(Integer::parseInt)
                                        .orElse(OPTIMISING_TIER)
                                < OPTIMISING_TIER)
                || option.apply("CompilationMode").equals(Optional.of("quick-only"));
    }
}
