package dev.cordillera.validation;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * One method's misses on one family, and the criteria that they must meet.
 *
 * @param trials the misses and the refusals together
 */
record Row(Family family, Method method, int trials, List<Miss> misses) {
    static final String HEADING = """
            | Contracts | Truth | Method | Priced | Within 3 | Median | Worst | RMS ratio |
            |---|---|---|--:|--:|--:|--:|--:|""";
    static final double LEAST_COVERED = 0.98;
    static final double MOST_PADDING = 3;

    /** No method may pass by refusing what is hard. */
    static final double LEAST_PRICED = 0.9;

    double covered() {
        return (double) misses.stream().filter(Miss::covered).count() / misses.size();
    }

    /** The root mean square of the estimates over that of the misses. */
    double padding() {
        return Math.sqrt(sumOfSquares(Miss::estimate) / sumOfSquares(Miss::size));
    }

    boolean passes() {
        return misses.size() >= LEAST_PRICED * trials
                && covered() >= LEAST_COVERED
                && (!method.sampled() || padding() <= MOST_PADDING);
    }

    /** A line of the table under {@link #HEADING}. */
    String line() {
        double[] sorted =
                misses.stream().mapToDouble(Miss::inEstimates).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.1f%% | %.2f | %.1f | %s |",
                family.name(),
                family.truth(),
                method.name() + (passes() ? "" : " **fails**"),
                misses.size() + (misses.size() < trials ? " of " + trials : ""),
                100 * covered(),
                sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2],
                sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1],
                padding() > 1000 ? "over 1000" : String.format(Locale.ROOT, "%.1f", padding()));
    }

    private double sumOfSquares(ToDoubleFunction<Miss> figure) {
        return misses.stream().mapToDouble(figure).map(x -> x * x).sum();
    }
}
