package dev.cordillera.paths;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One asset's normals, which its owner derives from other shocks at each step. The uniforms are passed through. */
public final class SingleAssetShocks implements Shocks {
    private final double[] spot = PathRows.create();
    private final double[][] factors;
    private @Nullable Shocks uniforms;
    private int firstSource;

    public SingleAssetShocks(int factorDrivers) {
        factors = PathRows.create(factorDrivers);
    }

    /** Takes its uniforms from other shocks, whose sources it numbers from a given one. */
    public void takeUniforms(Shocks from, int first) {
        uniforms = from;
        firstSource = first;
    }

    @Override
    public double[] spot(int index) {
        return spot;
    }

    @Override
    public double[] factor(int index) {
        return factors[index];
    }

    @Override
    public void uniforms(int source, int rank, double[] out) {
        Objects.requireNonNull(uniforms).uniforms(firstSource + source, rank, out);
    }
}
