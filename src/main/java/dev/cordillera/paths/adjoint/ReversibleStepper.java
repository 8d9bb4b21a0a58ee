package dev.cordillera.paths.adjoint;

import dev.cordillera.math.CoefficientGradient;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.SingleAssetShocks;
import dev.cordillera.paths.Stepper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stepper that leaves on a tape what it needs to take each step back. The adjoints of its own state are zero before and after a block's reverse pass. */
public interface ReversibleStepper extends Stepper {
    /**
     * Takes a step back, and adds to the gradient. Steps come in reverse order.
     *
     * @param adjoints those of the rows that the step added to. That of a variance is the payoff's alone, and is cleared by the caller
     * @param surprise each path's payoff less its mean, for a likelihood ratio
     * @param shocks receives the adjoints of the step's normals; null if they are not wanted
     */
    void reverse(int step, AssetPaths[] adjoints, double[] surprise, @Nullable SingleAssetShocks shocks);

    /** One for each array of {@link ReversibleModel#coefficients}, over all the blocks that were run. It is called once. */
    List<CoefficientGradient> gradient();
}
