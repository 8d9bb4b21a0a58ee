package dev.cordillera.pricing.montecarlo;

import dev.cordillera.failure.WorkLimit;
import dev.cordillera.paths.TimeGrid;
import dev.cordillera.paths.Timeline;
import dev.cordillera.pricing.WorkLimits;
import java.util.Arrays;

/**
 * How a timeline is cut into steps, and how the bias of those steps is measured: by a probe, the same paths on a grid
 * twice as coarse or as fine.
 *
 * @param steps for each period, those of the coarser of the two grids
 * @param order the power of the step with which the bias is taken to fall
 */
record Stepping(int[] steps, Probe probe, double order) {
    /** Where the probe runs. */
    enum Probe {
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
    static Stepping of(Timeline timeline, int stepsPerYear, boolean probed, double order) {
        double[] years = timeline.years();
        if (stepsPerYear * timeline.horizon() > WorkLimits.STEPS) {
            throw new WorkLimit(
                    "/method/stepsPerYear",
                    "gives more than " + WorkLimits.STEPS + " steps in a path; use at most "
                            + (long) (WorkLimits.STEPS / timeline.horizon()));
        }
        int[] steps = new int[years.length];
        Arrays.setAll(
                steps,
                i -> Math.max(1, (int) Math.ceil((years[i] - (i == 0 ? 0 : years[i - 1])) * stepsPerYear - 1e-6)));
        if (!probed) {
            return new Stepping(steps, Probe.NONE, order);
        }
        if (Arrays.stream(steps).sum() < 1.75 * steps.length) {
            return new Stepping(steps, Probe.FINER, order);
        }
        return new Stepping(Arrays.stream(steps).map(count -> (count + 1) / 2).toArray(), Probe.COARSER, order);
    }

    Stepping withOrder(double measured) {
        return new Stepping(steps, probe, measured);
    }

    /** Turns the probe's value less the price into the price's bias. */
    double biasPerGap() {
        return 1 / (StrictMath.pow(2, probe == Probe.FINER ? -order : order) - 1);
    }

    /** The same steps for a timeline that time has moved along: periods are matched from the last one back. */
    Stepping matched(Timeline timeline) {
        int[] matched = new int[timeline.years().length];
        Arrays.setAll(matched, i -> steps[Math.max(0, steps.length - matched.length + i)]);
        return new Stepping(matched, probe, order);
    }

    TimeGrid priceGrid(Timeline timeline) {
        return new TimeGrid(timeline, steps, probe == Probe.COARSER ? 1 : 0);
    }

    TimeGrid probeGrid(Timeline timeline) {
        return new TimeGrid(timeline, steps, probe == Probe.FINER ? 1 : 0);
    }

    /** Twice as fine as the finer of the other two, for measuring the order. */
    TimeGrid finestGrid(Timeline timeline) {
        return new TimeGrid(timeline, steps, 2);
    }

    int finestSteps() {
        return 4 * Arrays.stream(steps).sum();
    }

    /** Path-steps, counting one more for settling each path. */
    double work(int assets, int paths, int probePaths) {
        return assets * ((priceSteps() + 1.0) * paths + (double) probeSteps() * probePaths);
    }

    int priceSteps() {
        return Arrays.stream(steps).sum() * (probe == Probe.COARSER ? 2 : 1);
    }

    private int probeSteps() {
        return probe == Probe.NONE ? 0 : Arrays.stream(steps).sum() * (probe == Probe.FINER ? 2 : 1);
    }
}
