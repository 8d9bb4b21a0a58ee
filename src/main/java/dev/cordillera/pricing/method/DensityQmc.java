package dev.cordillera.pricing.method;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.cordillera.failure.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the joint density of the index and its variance over the unit square, on scrambled Sobol points. For
 * continuous variance under MINIMAL_MARKET, as a check on FFT, which is faster and far more accurate.
 *
 * @param transform how each axis is mapped to the unit interval; default LOGISTIC. Its scale is chosen from the model
 * @param points in each replicate, from 32 to 1048576 and best a power of two; default 1024
 * @param replicates independent scramblings, whose spread gives errorEstimate; from 8 to 1024, default 32. Points times
 *     replicates may be at most 8388608
 */
@JsonTypeName("DENSITY_QMC")
public record DensityQmc(
        @Nullable UnitMap transform,
        @Nullable Integer points,
        @Nullable Integer replicates) implements MethodSpec {
    private static final int MAX_EVALUATIONS = 1 << 23;

    /** Sobol points in each replicate. */
    private static final int DEFAULT_POINTS = 1024;

    /** Independent scramblings. */
    private static final int DEFAULT_REPLICATES = 32;

    public DensityQmc {
        Require.between(points, 32, 1 << 20, "points");
        Require.between(replicates, 8, 1024, "replicates");
        Require.that(
                (long) pointsOrDefault(points) * replicatesOrDefault(replicates) <= MAX_EVALUATIONS,
                "points",
                "times replicates may be at most " + MAX_EVALUATIONS + "; lower either");
    }

    public UnitMap resolvedTransform() {
        return Objects.requireNonNullElse(transform, UnitMap.LOGISTIC);
    }

    public int resolvedPoints() {
        return pointsOrDefault(points);
    }

    public int resolvedReplicates() {
        return replicatesOrDefault(replicates);
    }

    private static int pointsOrDefault(@Nullable Integer points) {
        return Objects.requireNonNullElse(points, DEFAULT_POINTS);
    }

    private static int replicatesOrDefault(@Nullable Integer replicates) {
        return Objects.requireNonNullElse(replicates, DEFAULT_REPLICATES);
    }
}
