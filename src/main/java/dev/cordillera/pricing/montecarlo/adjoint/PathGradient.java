package dev.cordillera.pricing.montecarlo.adjoint;

import dev.cordillera.math.CoefficientGradient;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The derivatives of a payoff to the coefficients of its model and of its own program, summed over some paths by replicate.
 *
 * @param weights the total weight of each replicate's paths
 */
@SuppressWarnings("ArrayRecordComponent")
public record PathGradient(List<CoefficientGradient> model, CoefficientGradient payoff, double[] weights) {
    /** Every number that a model's steps and a payoff's program read, on one grid. */
    @SuppressWarnings("ArrayRecordComponent")
    public record SimulationCoefficients(List<double[]> model, double[] payoff) {
        /** Whether the others have the same meanings, as far as their numbers show. */
        public boolean matches(SimulationCoefficients other) {
            return model.size() == other.model.size()
                    && IntStream.range(0, model.size()).allMatch(i -> model.get(i).length == other.model.get(i).length);
        }
    }

    /** The first-order change of each replicate's sum. */
    public double[] change(SimulationCoefficients from, SimulationCoefficients to) {
        double[] sums = new double[weights.length];
        for (int i = 0; i < model.size(); i++) {
            model.get(i).addChange(from.model.get(i), to.model.get(i), sums);
        }
        payoff.addChange(from.payoff, to.payoff, sums);
        return sums;
    }
}
