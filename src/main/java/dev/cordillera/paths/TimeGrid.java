package dev.cordillera.paths;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The time steps of a simulation. Each period of the timeline, the first starting now, is cut into steps, which are equal unless graded. Each
 * halving cuts every step in two. A halved grid refines the same Brownian paths, so prices on the two grids differ by
 * discretisation bias and little else.
 *
 * <p>Its times are the model's, and every step has a positive length. Only {@link #observedYears} are calendar times.
 */
public final class TimeGrid {
    private final Timeline timeline;
    private final int[] stepsByPeriod;
    private final int halvings;
    private final double[] times;
    private final int[] periods;

    public TimeGrid(Timeline timeline, int[] stepsByPeriod, int halvings) {
        this(timeline, stepsByPeriod, halvings, StepGrading.NONE);
    }

    public TimeGrid(Timeline timeline, int[] stepsByPeriod, int halvings, StepGrading grading) {
        this.timeline = timeline;
        this.stepsByPeriod = stepsByPeriod;
        this.halvings = halvings;
        int split = stride();
        periods = new int[split * Arrays.stream(stepsByPeriod).sum()];
        times = new double[periods.length + 1];
        int step = 0;
        for (int period = 0; period < stepsByPeriod.length; period++) {
            double from = times[step];
            double to = timeline.years()[period];
            int count = split * stepsByPeriod[period];
            for (int i = 1; i <= count; i++) {
                periods[step++] = period;
                times[step] = i == count ? to : grading.between(from, to, i, count);
            }
        }
    }

    public Timeline timeline() {
        return timeline;
    }

    public int steps() {
        return periods.length;
    }

    /** How many steps make one of the unhalved grid. */
    public int stride() {
        return 1 << halvings;
    }

    /** The time at which a step starts; {@code time(steps())} is the horizon. */
    public double time(int step) {
        return times[step];
    }

    public double length(int step) {
        return times[step + 1] - times[step];
    }

    /** The index in the timeline of the observation that a step leads to. */
    public int period(int step) {
        return periods[step];
    }

    public boolean endsPeriod(int step) {
        return step + 1 == periods.length || periods[step + 1] != periods[step];
    }

    /** Whether the payoff observes the paths after this step. Only then must they have the right distribution. */
    public boolean observed(int step) {
        return endsPeriod(step) || timeline.focus().everyStep();
    }

    /**
     * How many times the payoff observes the paths after a step; for step -1, before the first. Observations that no trading
     * time separates see no move between them.
     */
    public int observationsAfter(int step) {
        if (step < 0 || endsPeriod(step)) {
            return timeline.observations(step < 0 ? -1 : periods[step]);
        }
        return observed(step) ? 1 : 0;
    }

    /** The times of the payoff's observations, in calendar years. */
    public double[] observedYears() {
        CalendarObservations calendar = timeline.calendar();
        IntStream observed = IntStream.range(0, steps()).filter(this::observed);
        if (calendar == null) {
            return observed.mapToDouble(step -> times[step + 1]).toArray();
        }
        DoubleStream.Builder years = DoubleStream.builder();
        Arrays.stream(calendar.yearsEndingPeriod(-1)).forEach(years);
        observed.forEach(step -> {
            if (endsPeriod(step)) {
                Arrays.stream(calendar.yearsEndingPeriod(periods[step])).forEach(years);
            } else {
                years.add(calendar.yearsWithin(periods[step], times[step + 1]));
            }
        });
        return years.build().toArray();
    }

    /** The step at which each period starts, and then the number of steps. */
    int[] periodStarts() {
        int[] starts = new int[stepsByPeriod.length + 1];
        for (int period = 0; period < stepsByPeriod.length; period++) {
            starts[period + 1] = starts[period] + stride() * stepsByPeriod[period];
        }
        return starts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeGrid grid
                && timeline.focus() == grid.timeline.focus()
                && halvings == grid.halvings
                && Arrays.equals(times, grid.times)
                && Arrays.equals(stepsByPeriod, grid.stepsByPeriod);
    }

    @Override
    public int hashCode() {
        return Objects.hash(times.length, times[1], timeline.horizon());
    }
}
