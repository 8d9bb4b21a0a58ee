package dev.cordillera.market.localvolatility;

import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the knots and the weights with which one expiry is fitted.
 *
 * <p>A quote's width is half its spread. One without a spread starts with a wide one, which narrows in stages for as long as a regular
 * curve can follow the quotes. So the curve passes through clean quotes and smooths noisy ones. At each stage a quote near the edge of its
 * spread gains weight, and one far outside loses it.
 */
final class ExpiryFitter {
    private static final int MAX_KNOTS_WITH_SPREADS = 22;
    private static final int MAX_KNOTS = 40;

    /** The least and the greatest gap between knots, in standardised moneyness. */
    private static final double MIN_KNOT_GAP = 2 * MoneynessGrid.SPACING;

    private static final double MAX_KNOT_GAP = 0.4;

    /** The width of a quote with no spread at each stage, over the deviation at the money. */
    private static final double[] STAGE_WIDTHS = {3e-2, 3e-3, 3e-4, 3e-5, 1e-6};

    /** At widths below this share of the deviation, the prior fades with them. */
    private static final double PRIOR_WIDTH = 3e-3;

    /** The first expiry has only a guess for its prior. */
    private static final double FIRST_PRIOR_WEIGHT = 0.1;

    private static final int MAX_REWEIGHTINGS = 4;

    /** A miss of this share of the spread gains weight. */
    private static final double NEAR_EDGE = 0.9;

    /** A miss of this many widths is an outlier. */
    private static final double OUTLIER = 3;

    /** A stage is turned down if the logarithm of volatility then goes up and down by more than this from knot to knot. */
    private static final double MAX_ZIGZAG = 0.7;

    /** Local volatility's skew over that of implied volatility, a little away from the money. */
    private static final double SKEW_RATIO = 1.5;

    /** The steepest wing that quotes alone give. Local variance is then linear in k, as in Heston's model. */
    private static final double MAX_WING_SLOPE = 0.5;

    /** The level of a curve stays within this factor of the implied volatility, since close expiries give a noisy forward one. */
    private static final double MAX_FORWARD_RATIO = 3;

    private final ExpiryQuotes quotes;
    private final List<QuoteBand> bands;
    private final double deviation;
    private final TimeValues start;
    private final Execution execution;

    private ExpiryFitter(ExpiryQuotes quotes, TimeValues start, Execution execution) {
        this.quotes = quotes;
        this.bands = quotes.fitted();
        this.deviation = quotes.deviation(0);
        this.start = start;
        this.execution = execution;
    }

    /** Fits the expiry that follows some others. */
    static ExpiryFit fit(ExpiryQuotes quotes, List<ExpiryFit> earlier, MoneynessGrid grid, Execution execution) {
        return new ExpiryFitter(quotes, TimeValues.after(earlier, grid), execution)
                .fit(earlier.isEmpty() ? null : earlier.get(earlier.size() - 1));
    }

    private ExpiryFit fit(@Nullable ExpiryFit previous) {
        LocalVolatilityCurve guess = guess(previous);
        ExpiryObjective objective = new ExpiryObjective(
                ForwardInterval.of(previous == null ? 0 : previous.interval().to(), quotes.time()),
                bands.stream().mapToDouble(QuoteBand::k).toArray(),
                bands.stream().mapToDouble(QuoteBand::centre).toArray(),
                bands.stream().mapToDouble(QuoteBand::doubt).toArray(),
                new double[0],
                guess.logs(),
                0,
                false);
        double[] outlierWidths = new double[bands.size()];
        int first = bands.stream().allMatch(band -> band.halfWidth() > 0) ? 2 : 0;
        ExpiryFit fit = stage(objective, guess, first, outlierWidths, previous == null);
        for (int stage = first + 1; stage < STAGE_WIDTHS.length && canNarrow(fit, stage - 1); stage++) {
            ExpiryFit narrower = stage(objective, fit.curve(), stage, outlierWidths, previous == null);
            if (zigzag(narrower.curve()) > Math.max(MAX_ZIGZAG, zigzag(fit.curve()) + 0.1)) {
                break;
            }
            fit = narrower;
        }
        return fit;
    }

    /** Whether a stage's width holds for some quotes, and the fit follows them to well within it. */
    private boolean canNarrow(ExpiryFit fit, int stage) {
        double width = STAGE_WIDTHS[stage] * deviation;
        return bands.stream().anyMatch(band -> band.halfWidth() < width) && medianMiss(fit) < width;
    }

    private double medianMiss(ExpiryFit fit) {
        return new Median()
                .evaluate(IntStream.range(0, bands.size())
                        .mapToDouble(q -> bands.get(q).miss(fit.deviations()[q]))
                        .toArray());
    }

    private ExpiryFit stage(
            ExpiryObjective objective,
            LocalVolatilityCurve guess,
            int stage,
            double[] outlierWidths,
            boolean firstExpiry) {
        double least = STAGE_WIDTHS[stage] * deviation;
        double[] own = bands.stream()
                .mapToDouble(band -> Math.max(band.halfWidth(), least))
                .toArray();
        double priorWeight = (firstExpiry ? FIRST_PRIOR_WEIGHT : 1)
                * Math.min(new Median().evaluate(own) / (PRIOR_WIDTH * deviation), 1);
        double[] widths = own.clone();
        Arrays.setAll(widths, q -> Math.max(own[q], outlierWidths[q]));
        ExpiryFit fit = objective.withWidths(widths.clone(), priorWeight).minimise(guess, start, execution);
        for (int round = 0; round < MAX_REWEIGHTINGS && reweigh(fit, own, widths, outlierWidths); round++) {
            fit = objective.withWidths(widths.clone(), priorWeight).minimise(fit.curve(), start, execution);
        }
        return fit;
    }

    /** Changes the widths, and says whether any changed by enough to fit again. */
    private boolean reweigh(ExpiryFit fit, double[] own, double[] widths, double[] outlierWidths) {
        double noise = medianMiss(fit);
        boolean changed = false;
        for (int q = 0; q < widths.length; q++) {
            double miss = Math.abs(fit.deviations()[q] - bands.get(q).centre());
            double usual = Math.max(own[q], noise);
            double before = widths[q];
            outlierWidths[q] = miss > OUTLIER * usual ? miss * miss / (OUTLIER * OUTLIER * usual) : 0;
            if (outlierWidths[q] > 0) {
                widths[q] = outlierWidths[q];
            } else if (miss > NEAR_EDGE * own[q]
                    && own[q] == bands.get(q).halfWidth()
                    && bands.get(q).doubt() == 0) {
                widths[q] = Math.min(before, own[q]) / 2;
            } else {
                widths[q] = Math.min(before, own[q]);
            }
            changed |= Math.max(before / widths[q], widths[q] / before) > 1.2;
        }
        return changed;
    }

    /** The largest peak or trough, measured from the nearer of its neighbours. */
    private static double zigzag(LocalVolatilityCurve curve) {
        double[] logs = curve.logs();
        double largest = 0;
        for (int j = 1; j < logs.length - 1; j++) {
            double up = logs[j] - logs[j - 1];
            double down = logs[j] - logs[j + 1];
            largest = Math.max(largest, up * down > 0 ? Math.min(Math.abs(up), Math.abs(down)) : 0);
        }
        return largest;
    }

    /** The previous curve at the same standardised moneyness, or one that the implied volatilities suggest. */
    private LocalVolatilityCurve guess(@Nullable ExpiryFit previous) {
        double level = FastMath.log(forwardVolatility(previous));
        double[] knots = knots();
        LocalVolatilityCurve before = previous == null ? null : previous.curve();
        double[] logs = Arrays.stream(knots)
                .map(k -> before == null ? level + rise(k) : before.logVolatility(k * before.deviation() / deviation))
                .toArray();
        return new LocalVolatilityCurve(
                knots,
                logs,
                level,
                deviation,
                wingSlope(Math.min(knots[0], 0)),
                wingSlope(Math.max(knots[knots.length - 1], 0)));
    }

    private double forwardVolatility(@Nullable ExpiryFit previous) {
        double average = deviation / Math.sqrt(quotes.time());
        if (previous == null || !YearFractions.before(previous.interval().to(), quotes.time())) {
            return average;
        }
        double gain = deviation * deviation - FastMath.pow(previous.curve().deviation(), 2);
        double forward = Math.sqrt(
                Math.max(gain, 0) / (quotes.time() - previous.interval().to()));
        return Math.min(Math.max(forward, average / MAX_FORWARD_RATIO), average * MAX_FORWARD_RATIO);
    }

    private double rise(double k) {
        return SKEW_RATIO * FastMath.log(quotes.deviation(k) / deviation);
    }

    /** A wing goes on rising as the smile has since the money. A falling smile gets a level wing. */
    private double wingSlope(double k) {
        return k == 0 ? 0 : Math.min(Math.max(rise(k) / FastMath.asinh(Math.abs(k) / deviation), 0), MAX_WING_SLOPE);
    }

    /** At the quotes, skipping those that are too close together and filling wide gaps. */
    private double[] knots() {
        double[] u = bands.stream()
                .mapToDouble(band -> FastMath.asinh(band.k() / deviation))
                .toArray();
        double end = u[u.length - 1];
        int most = bands.stream().allMatch(band -> band.halfWidth() > 0) ? MAX_KNOTS_WITH_SPREADS : MAX_KNOTS;
        double gap = Math.max(u.length > most ? (end - u[0]) / most : 0, MIN_KNOT_GAP);
        DoubleStream.Builder knots = DoubleStream.builder().add(u[0]);
        double last = u[0];
        for (double next : u) {
            if (next == end ? next - last >= MIN_KNOT_GAP / 2 : next - last >= gap && end - next >= gap / 2) {
                int parts = (int) Math.ceil((next - last) / MAX_KNOT_GAP);
                for (int part = 1; part <= parts; part++) {
                    knots.add(last + (next - last) * part / parts);
                }
                last = next;
            }
        }
        return knots.build().map(each -> deviation * FastMath.sinh(each)).toArray();
    }
}
