package dev.cordillera.pricing;

import dev.cordillera.contract.payoff.PathPayoff;
import java.util.List;

/** A plan made of paths, which an observer can look at block by block. */
public interface SimulatedPlan extends Plan {
    /** The path-steps of one repricing. */
    double work();

    /** The same steps, seed and controls on a multiple of the paths, with at least half of them in the bias's probe. */
    SimulatedPlan enlarged(int factor);

    OnePathEffect onePathEffect();

    /**
     * How far one path moves the mean.
     *
     * @param typical if it changes by the payoff's spread or its jump
     * @param rareJump if it gains a jump of a kind that the sample may not hold; otherwise 0
     */
    record OnePathEffect(double typical, double rareJump) {
        public OnePathEffect times(double factor) {
            return new OnePathEffect(factor * typical, factor * rareJump);
        }
    }

    /**
     * The means of an observer's figures.
     *
     * @param problems neighbours of the base problem, with as many observations; the observer's tallies are shown the
     *     assets of each in turn, all driven by the same random numbers
     */
    List<Estimate> observe(PathPayoff observer, List<Problem> problems);
}
