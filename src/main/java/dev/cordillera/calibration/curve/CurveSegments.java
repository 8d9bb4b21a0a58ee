package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.QuoteSensitivity.ParameterDerivatives;
import dev.cordillera.failure.Require;
import dev.cordillera.failure.Warning;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteBucket;
import dev.cordillera.market.quotes.ResolvedSwapQuote;
import dev.cordillera.market.surface.AssetSurface;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.model.ForwardVariance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The segments of a variance curve in one fit. Those from one swap mark to the next make a group, which is scaled as a
 * whole to meet the later mark. Variances are per year of the trading clock.
 */
public final class CurveSegments {

    /** The least variance of a segment that is not fixed. */
    static final double MIN_VARIANCE = 1e-5;

    /** The greatest: a volatility of 500%. */
    static final double MAX_VARIANCE = 25;

    /** A relative miss of a mark below this is rounding. */
    private static final double MARK_TOLERANCE = 1e-9;

    private final CalibrationTask task;
    private final List<ResolvedSwapQuote> marks;
    private final double[] ends;
    private final double[] lengths;
    private final LogContractSlopes logContractSlopes;

    /** The first mark that ends with or after each segment; the number of marks if there is none. */
    private final int[] groups;

    /** NaN where fixedParameters does not hold the segment. */
    private final double[] fixed;

    /**
     * Refuses marks that no curve can meet.
     *
     * @param ends in calendar years, with one at each mark
     */
    public CurveSegments(CalibrationTask task, double[] ends) {
        this.task = task;
        this.marks = ResolvedSwapQuote.allOf(task.asset());
        this.ends = ends.clone();
        this.logContractSlopes = new LogContractSlopes(task, marks, this.ends);
        double[] times = task.asset().axis().clock().at(ends);
        lengths = IntStream.range(0, ends.length)
                .mapToDouble(i -> times[i] - (i == 0 ? 0 : times[i - 1]))
                .toArray();
        groups = Arrays.stream(times)
                .mapToInt(time -> (int) marks.stream()
                        .filter(mark -> YearFractions.before(mark.time(), time))
                        .count())
                .toArray();
        fixed = IntStream.range(0, ends.length)
                .mapToDouble(i -> task.fixed().getOrDefault(name(i), Double.NaN))
                .toArray();
        for (int group = 0; group < marks.size(); group++) {
            requireAttainable(group);
        }
    }

    public static CurveSegments of(CalibrationTask task, List<ForwardVariance> curve) {
        return new CurveSegments(
                task, curve.stream().mapToDouble(ForwardVariance::endYears).toArray());
    }

    private void requireAttainable(int group) {
        ResolvedSwapQuote mark = marks.get(group);
        double rate = forwardVariance(group)
                / members(group).mapToDouble(i -> lengths[i]).sum();
        Require.that(
                rate >= MIN_VARIANCE && rate <= MAX_VARIANCE,
                mark.pointer() + "/volatilityStrike",
                "leaves a forward variance of " + Require.text(rate) + " since "
                        + (group == 0 ? "the valuation date" : "the mark before it") + ", and a curve needs from "
                        + Require.text(MIN_VARIANCE) + " to " + Require.text(MAX_VARIANCE)
                        + "; correct or remove the mark");
        double held = members(group)
                .filter(this::isFixed)
                .mapToDouble(i -> fixed[i] * lengths[i])
                .sum();
        Require.that(
                members(group).allMatch(this::isFixed) || held < forwardVariance(group),
                "/fixedParameters",
                "holds more variance than the swap mark at "
                        + task.asset().axis().describe(mark.years()) + " allows; release a forward variance");
    }

    private double forwardVariance(int group) {
        return marks.get(group).variance()
                - (group == 0 ? 0 : marks.get(group - 1).variance());
    }

    private IntStream members(int group) {
        return IntStream.range(0, size()).filter(i -> groups[i] == group);
    }

    public static String name(int segment) {
        return "forwardVariances/" + segment + "/variance";
    }

    public int size() {
        return ends.length;
    }

    double end(int segment) {
        return ends[segment];
    }

    /** On the trading clock. */
    double length(int segment) {
        return lengths[segment];
    }

    int group(int segment) {
        return groups[segment];
    }

    /** Whether a mark decides the total variance of the segment's group. */
    boolean isMarked(int segment) {
        return groups[segment] < marks.size();
    }

    public boolean isFixed(int segment) {
        return !Double.isNaN(fixed[segment]);
    }

    public List<ForwardVariance> curve(double[] variances) {
        return IntStream.range(0, size())
                .mapToObj(i -> new ForwardVariance(ends[i], variances[i]))
                .toList();
    }

    /** The curve of this shape that meets the marks, with the fixed segments put in. */
    public double[] meetingMarks(double[] shape) {
        double[] held = new double[marks.size() + 1];
        double[] open = new double[marks.size() + 1];
        for (int i = 0; i < size(); i++) {
            held[groups[i]] += isFixed(i) ? fixed[i] * lengths[i] : 0;
            open[groups[i]] += isFixed(i) ? 0 : shape[i] * lengths[i];
        }
        return IntStream.range(0, size())
                .mapToDouble(i -> isFixed(i)
                        ? fixed[i]
                        : Math.min(
                                shape[i]
                                        * (isMarked(i)
                                                ? (forwardVariance(groups[i]) - held[groups[i]]) / open[groups[i]]
                                                : 1),
                                MAX_VARIANCE))
                .toArray();
    }

    /** Says which marks a curve misses, as it can where its segments are fixed. */
    public Optional<Warning> missedMarks(double[] variances) {
        List<String> missed = new ArrayList<>();
        double total = 0;
        for (int group = 0; group < marks.size(); group++) {
            total += members(group).mapToDouble(i -> variances[i] * lengths[i]).sum();
            if (Math.abs(total / marks.get(group).variance() - 1) > MARK_TOLERANCE) {
                missed.add(task.asset().axis().describe(marks.get(group).years()));
            }
        }
        return missed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "QUOTES_NOT_FITTED",
                        "the curve misses the varianceSwapQuotes at " + String.join(", ", missed)
                                + "; release the forward variances that fixedParameters holds"));
    }

    /** The forward variances of the surface's log contract. */
    public double[] logContractRates() {
        ImpliedVolatilitySurface surface = ImpliedVolatilitySurface.of(task.asset(), task.execution());
        return Arrays.stream(rates(
                        Arrays.stream(ends).map(surface::logContractVariance).toArray()))
                .map(rate -> Math.min(Math.max(rate, MIN_VARIANCE), MAX_VARIANCE))
                .toArray();
    }

    /** What the surface says of the quotes behind those rates. */
    List<Warning> surfaceWarnings() {
        return AssetSurface.of(task.asset(), task.execution()).inconsistencies();
    }

    /** The derivative of the log contract to each segment's end, with respect to a shift of one bucket of quotes. */
    public ParameterDerivatives logContractSlopes(QuoteBucket bucket) {
        return logContractSlopes.to(bucket);
    }

    /** Each segment's part of a total that accrues from now, per year. */
    double[] rates(double[] totals) {
        return IntStream.range(0, size())
                .mapToDouble(i -> (totals[i] - (i == 0 ? 0 : totals[i - 1])) / lengths[i])
                .toArray();
    }
}
