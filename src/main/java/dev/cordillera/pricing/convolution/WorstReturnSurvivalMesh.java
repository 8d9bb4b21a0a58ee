package dev.cordillera.pricing.convolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The integral of the survival function {@code W(x) = P(every period's price ratio > x)}, on an adaptive mesh.
 *
 * <p>One period's survival probability, averaged over an interval, is a call spread over its width. W there is taken as
 * the product of these averages. The error is of order width squared, so each cell is evaluated whole, in halves and in
 * quarters, for Richardson extrapolation.
 */
final class WorstReturnSurvivalMesh {
    private static final int QUARTERS = 4;

    /** A cell narrower than this fraction of its upper end is at the limit of rounding, and is not split. */
    private static final double MIN_RELATIVE_WIDTH = 1e-12;

    /** W is not resolved where it falls by more than this factor from one quarter to the next. */
    private static final double MAX_DROP_RATIO = 8;

    /** A cell is not split once its error is this many times below that of the call prices. */
    private static final double OPTION_ERROR_DIVISOR = 10;

    /** A cell whose error is over this many times its share is split in four, not in two. */
    private static final double QUARTERING_RATIO = 100;

    private final List<PeriodReturnDistribution> periods;
    private List<SurvivalCell> cells;
    private double work;
    private double optionError;

    /** An interval of price ratios, with W on each of its quarters. */
    private record SurvivalCell(ClosedInterval range, double[] quarters, double integral, double error) {
        double quarterWidth() {
            return (range.high() - range.low()) / QUARTERS;
        }
    }

    WorstReturnSurvivalMesh(List<PeriodReturnDistribution> periods, List<ClosedInterval> ranges) {
        this.periods = periods;
        this.cells = evaluate(ranges);
    }

    List<ClosedInterval> cellRanges() {
        return cells.stream().map(SurvivalCell::range).toList();
    }

    double integral() {
        return cells.stream().mapToDouble(SurvivalCell::integral).sum();
    }

    /** The discretisation error, summed over the cells. */
    double error() {
        return Arrays.stream(errors()).sum();
    }

    /** The error inherited from the call prices. */
    double optionError() {
        return optionError;
    }

    double work() {
        return work;
    }

    /** Splits each cell whose error exceeds an equal share of the target, and returns whether any was split. */
    boolean refine(double target) {
        double[] errors = errors();
        double errorPerCell = Math.max(target / cells.size(), optionError / OPTION_ERROR_DIVISOR);
        List<SurvivalCell> kept = new ArrayList<>();
        List<ClosedInterval> fresh = new ArrayList<>();
        for (int c = 0; c < errors.length; c++) {
            ClosedInterval range = cells.get(c).range;
            if (errors[c] > errorPerCell && range.high() - range.low() > MIN_RELATIVE_WIDTH * range.high()) {
                int pieces = errors[c] > QUARTERING_RATIO * errorPerCell ? 4 : 2;
                for (int i = 0; i < pieces; i++) {
                    fresh.add(new ClosedInterval(level(range, i, pieces), level(range, i + 1, pieces)));
                }
            } else {
                kept.add(cells.get(c));
            }
        }
        kept.addAll(evaluate(fresh));
        kept.sort(Comparator.comparingDouble(cell -> cell.range.low()));
        cells = kept;
        return !fresh.isEmpty();
    }

    /**
     * Each cell's error: its extrapolation gap, plus two checks for what extrapolation cannot see.
     *
     * <p>A near-atom just inside a cell's edge gives the same W whole, halved and quartered. It shows as a drop in W
     * across the edge that the slopes on either side do not explain, and is charged to both cells.
     *
     * <p>Over many periods W is steep, and a cell that is too wide finds it nearly zero in all its parts. That shows as
     * a drop by a large factor at the cell's lower edge, and is charged to that cell alone.
     */
    private double[] errors() {
        double[] errors = cells.stream().mapToDouble(SurvivalCell::error).toArray();
        for (int c = 1; c < errors.length; c++) {
            SurvivalCell left = cells.get(c - 1);
            SurvivalCell right = cells.get(c);
            double slope = Math.max(
                    (left.quarters[QUARTERS - 2] - left.quarters[QUARTERS - 1]) / left.quarterWidth(),
                    (right.quarters[0] - right.quarters[1]) / right.quarterWidth());
            double drop = left.quarters[QUARTERS - 1] - right.quarters[0];
            double unexplained = drop - Math.max(slope, 0) * (left.quarterWidth() + right.quarterWidth());
            if (unexplained > 0) {
                errors[c - 1] += unexplained * left.quarterWidth();
                errors[c] += unexplained * right.quarterWidth();
            }
            errors[c] += Math.max(left.quarters[QUARTERS - 1] - MAX_DROP_RATIO * right.quarters[0], 0)
                    * right.quarterWidth();
        }
        return errors;
    }

    private List<SurvivalCell> evaluate(List<ClosedInterval> ranges) {
        if (ranges.isEmpty()) {
            return List.of();
        }
        double[] levels = new double[ranges.size() * (QUARTERS + 1)];
        Arrays.setAll(levels, i -> level(ranges.get(i / (QUARTERS + 1)), i % (QUARTERS + 1), QUARTERS));
        // For each cell, W on the whole at 1, on the halves at 2 and 3, and on the quarters at 4 to 7.
        double[][] products = new double[ranges.size()][2 * QUARTERS];
        Arrays.stream(products).forEach(row -> Arrays.fill(row, 1));
        double error = 0;
        for (PeriodReturnDistribution period : periods) {
            PeriodReturnDistribution.PeriodOptionPrices options = period.options(levels);
            for (int c = 0; c < products.length; c++) {
                for (int slot = 1; slot < 2 * QUARTERS; slot++) {
                    int pieces = Integer.highestOneBit(slot);
                    int from = c * (QUARTERS + 1) + (slot - pieces) * QUARTERS / pieces;
                    int to = from + QUARTERS / pieces;
                    double survival = (options.call(from) - options.call(to)) / (levels[to] - levels[from]);
                    products[c][slot] *= power(survival > 0 ? Math.min(survival, 1) : 0, period.count());
                }
            }
            error += 4 * period.count() * options.error(0);
            work += levels.length + ConvolutionTolerance.SLICE_SETUP_WORK;
        }
        optionError = Math.max(optionError, error);
        return IntStream.range(0, products.length)
                .mapToObj(c -> cell(ranges.get(c), products[c]))
                .toList();
    }

    private static SurvivalCell cell(ClosedInterval range, double[] products) {
        double width = range.high() - range.low();
        double whole = products[1];
        double halves = (products[2] + products[3]) / 2;
        double quarters = (products[4] + products[5] + products[6] + products[7]) / 4;
        double fine = (4 * quarters - halves) / 3;
        double coarse = (4 * halves - whole) / 3;
        return new SurvivalCell(
                range,
                Arrays.copyOfRange(products, QUARTERS, 2 * QUARTERS),
                width * fine,
                2 * width * Math.abs(fine - coarse));
    }

    private static double level(ClosedInterval range, int index, int pieces) {
        return index == pieces ? range.high() : range.low() + (range.high() - range.low()) * index / pieces;
    }

    private static double power(double base, int exponent) {
        return exponent == 1 ? base : FastMath.pow(base, exponent);
    }
}
