package dev.cordillera.pricing;

import dev.cordillera.pricing.montecarlo.PathEstimator;
import java.util.List;

/** The repricing plan of a simulation. Other payoffs, such as Greek estimators, can be evaluated on its paths. */
public interface MonteCarloPlan extends RepricingPlan {
    /** The path-steps of one repricing. */
    double work();

    int paths();

    /**
     * The same steps, seed and controls on a multiple of the paths. At least half of them also measure the step bias.
     */
    MonteCarloPlan enlarged(int factor);

    /** The same with each step halved, as often as it takes to reach so many a year, while that stays within so many path-steps. */
    default MonteCarloPlan refined(double stepsPerYear, double mostWork) {
        return this;
    }

    /** Whether a problem's model has a leverage function whose calibration, on this plan, magnifies a tiny bump beyond use. */
    default boolean hasUnstableLeverage(PricingProblem problem) {
        return false;
    }

    OnePathEffect onePathEffect();

    /**
     * How far one path moves the mean.
     *
     * @param typical if its payoff changes by one standard deviation, or by the payoff's discontinuity if that is
     *     larger
     * @param rareJump if it gains a jump of a kind that the sample may not hold; otherwise 0
     */
    record OnePathEffect(double typical, double rareJump) {
        public OnePathEffect times(double factor) {
            return new OnePathEffect(factor * typical, factor * rareJump);
        }
    }

    /**
     * The means of the rows that an observing payoff reports.
     *
     * @param problems the base problem or bumps of it, with as many observations; the observer's accumulators receive
     *     the assets of each in turn, all on common random numbers
     */
    List<Estimate> observe(PathEstimator observer, List<PricingProblem> problems);

    /**
     * Runs its paths backwards.
     *
     * @param paths the base problem, which gives the model
     * @param payoff the same, or one so near it that the difference does not matter, which gives the payoff
     * @param mean the base problem's
     * @throws NoAdjoint if the model, the method or the size does not allow that
     */
    default LinearisedMean linearised(PricingProblem paths, PricingProblem payoff, double mean) {
        throw new NoAdjoint("this method simulates no prices to run backwards");
    }
}
