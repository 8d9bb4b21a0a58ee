package dev.cordillera.pricing.montecarlo;

import dev.cordillera.failure.WorkLimitExceeded;
import dev.cordillera.paths.StepGrading;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.WorkLimits;
import dev.cordillera.pricing.method.MonteCarlo;
import java.util.Arrays;

/**
 * How a timeline is cut into steps, and how the bias of those steps is measured: by a probe, the same paths on a grid
 * twice as coarse or as fine.
 *
 * @param steps the number of steps in each period, on the coarser of the two grids
 * @param order the assumed weak order p: the bias is proportional to {@code step^p}
 * @param payoffSteps the work of the payoff's own arithmetic on one path, in path-steps
 */
record TimeStepping(int[] steps, StepGrading grading, BiasProbe probe, double order, double payoffSteps) {
    /** About this many operations of a payoff take as long as the cheapest path-step. */
    private static final double OPERATIONS_PER_STEP = 16;
    /** Keeps rounding from adding a step to a period that holds a whole number of them. */
    private static final double STEP_COUNT_ROUNDING = 1e-6;

    /** With fewer steps per period than this on average, the probe runs on a finer grid. */
    private static final double LEAST_STEPS_TO_COARSEN = 1.75;

    /** Where the probe runs. */
    enum BiasProbe {
        /** Nowhere: the steps are exact, or their bias is what the caller asked for. */
        NONE,
        /** On the coarser grid. With bias proportional to the step, the gap is the bias; for a higher order, more. */
        COARSER,
        /** On the finer grid, because most periods are one step already. The gap is then half of such a bias. */
        FINER
    }

    /**
     * Cuts each period into steps no longer than asked.
     *
     * @param stepsPerYear 0 for one step a period
     */
    static TimeStepping of(Timeline timeline, StepGrading grading, int stepsPerYear, boolean probed, double order) {
        double[] years = timeline.years();
        if (stepsPerYear * grading.graded(timeline.horizon()) > WorkLimits.MOST_STEPS_PER_PATH) {
            throw new WorkLimitExceeded(
                    "/method/stepsPerYear",
                    "gives more than " + WorkLimits.MOST_STEPS_PER_PATH + " steps in a path; use at most "
                            + (long) (WorkLimits.MOST_STEPS_PER_PATH / grading.graded(timeline.horizon())));
        }
        int[] steps = new int[years.length];
        Arrays.setAll(
                steps,
                i -> Math.max(1, (int) Math.ceil(
                        (grading.graded(years[i]) - (i == 0 ? 0 : grading.graded(years[i - 1]))) * stepsPerYear
                                - STEP_COUNT_ROUNDING)));
        double payoffSteps = timeline.operations() / OPERATIONS_PER_STEP;
        if (!probed) {
            return new TimeStepping(steps, grading, BiasProbe.NONE, order, payoffSteps);
        }
        if (Arrays.stream(steps).sum() < LEAST_STEPS_TO_COARSEN * steps.length) {
            return new TimeStepping(steps, grading, BiasProbe.FINER, order, payoffSteps);
        }
        return new TimeStepping(
                Arrays.stream(steps).map(count -> (count + 1) / 2).toArray(),
                grading,
                BiasProbe.COARSER,
                order,
                payoffSteps);
    }

    /** The most that the limits allow up to a timeline's horizon. */
    static double mostStepsPerYear(Timeline timeline, StepGrading grading) {
        return Math.min(
                MonteCarlo.MAX_STEPS_PER_YEAR, WorkLimits.MOST_STEPS_PER_PATH / grading.graded(timeline.horizon()));
    }

    /** The price's steps cut in two, with its present ones as the probe's. */
    TimeStepping halved() {
        int split = probe == BiasProbe.COARSER ? 2 : 1;
        return new TimeStepping(
                Arrays.stream(steps).map(count -> split * count).toArray(),
                grading,
                BiasProbe.COARSER,
                order,
                payoffSteps);
    }

    TimeStepping withOrder(double measured) {
        return new TimeStepping(steps, grading, probe, measured, payoffSteps);
    }

    /**
     * The factor that turns the probe's value less the price into the price's bias: {@code 1 / (2^p - 1)} for a coarser
     * probe, and {@code 1 / (2^-p - 1)} for a finer one.
     */
    double biasPerGap() {
        return 1 / (StrictMath.pow(2, probe == BiasProbe.FINER ? -order : order) - 1);
    }

    /** The same steps for a timeline rolled forward in time: periods are matched from the last one back. */
    TimeStepping matched(Timeline timeline) {
        int[] matched = new int[timeline.years().length];
        Arrays.setAll(matched, i -> steps[Math.max(0, steps.length - matched.length + i)]);
        return new TimeStepping(matched, grading, probe, order, payoffSteps);
    }

    TimeGrid priceGrid(Timeline timeline) {
        return new TimeGrid(timeline, steps, probe == BiasProbe.COARSER ? 1 : 0, grading);
    }

    TimeGrid probeGrid(Timeline timeline) {
        return new TimeGrid(timeline, steps, probe == BiasProbe.FINER ? 1 : 0, grading);
    }

    /** Twice as fine as the finer of the other two, for measuring the order. */
    TimeGrid finestGrid(Timeline timeline) {
        return new TimeGrid(timeline, steps, 2, grading);
    }

    int finestSteps() {
        return 4 * Arrays.stream(steps).sum();
    }

    /** Path-steps, counting one more for settling each path. */
    double work(int assets, int paths, int probePaths) {
        return assets * ((priceSteps() + 1.0) * paths + (double) probeSteps() * probePaths)
                + payoffSteps * (paths + (probe == BiasProbe.NONE ? 0.0 : probePaths));
    }

    int priceSteps() {
        return Arrays.stream(steps).sum() * (probe == BiasProbe.COARSER ? 2 : 1);
    }

    private int probeSteps() {
        return probe == BiasProbe.NONE ? 0 : Arrays.stream(steps).sum() * (probe == BiasProbe.FINER ? 2 : 1);
    }
}
