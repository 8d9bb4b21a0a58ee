package dev.cordillera.validation;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * One method's misses on one family, and the criteria that they must meet.
 *
 * @param trials the misses and the refusals together
 */
record ErrorStudyRow(CaseFamily family, StudiedMethod method, int trials, List<TrialError> trialErrors) {
    static final String HEADING = """
            | Contracts | Truth | Method | Priced | Within 3 | Median | Worst | RMS ratio |
            |---|---|---|--:|--:|--:|--:|--:|""";
    static final double LEAST_COVERED = 0.98;
    static final double MOST_PADDING = 3;

    /** The most rows that the bound on a gross miss allows for. A row's verdict then ignores which others are run. */
    static final int MOST_ROWS = 250;

    /** The chance that a sound engine has a gross miss anywhere in a study. */
    private static final double FALSE_ALARM_CHANCE = 1e-3;

    /** The law of a normal error over its estimate from sixteen replicates. */
    private static final TDistribution MISS_LAW = new TDistribution(15);

    /** In estimates, by Bonferroni's inequality: 7.0 for one trial a row, and 10.7 for 200. */
    double grossMissBound() {
        return -MISS_LAW.inverseCumulativeProbability(FALSE_ALARM_CHANCE / (2.0 * MOST_ROWS * trials));
    }

    /** The misses that chance does not explain. One fails the row, however good the rest are. */
    List<TrialError> grossMisses() {
        double bound = grossMissBound();
        return trialErrors.stream()
                .filter(trialError -> !(trialError.inEstimates() <= bound))
                .toList();
    }

    boolean paddingIsJudged() {
        return method.sampled() && !family.heavyTailed();
    }

    double covered() {
        return (double) trialErrors.stream().filter(TrialError::covered).count() / trialErrors.size();
    }

    /** The root mean square of the estimates over that of the misses. */
    double padding() {
        return Math.sqrt(sumOfSquares(TrialError::estimate) / sumOfSquares(TrialError::size));
    }

    boolean passes() {
        return trialErrors.size() >= family.leastPriced() * trials
                && covered() >= LEAST_COVERED
                && grossMisses().isEmpty()
                && (!paddingIsJudged() || padding() <= MOST_PADDING);
    }

    /** A line of the table under {@link #HEADING}. */
    String line() {
        double[] sorted = trialErrors.stream()
                .mapToDouble(TrialError::inEstimates)
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %s | %s | %s | %.1f%% | %.2f | %.1f | %s |",
                family.name(),
                family.truth(),
                method.name() + (passes() ? "" : " **fails**"),
                trialErrors.size() + (trialErrors.size() < trials ? " of " + trials : ""),
                100 * covered(),
                sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2],
                sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1],
                padding() > 1000 ? "over 1000" : String.format(Locale.ROOT, "%.1f", padding()));
    }

    private double sumOfSquares(ToDoubleFunction<TrialError> figure) {
        return trialErrors.stream().mapToDouble(figure).map(x -> x * x).sum();
    }
}
