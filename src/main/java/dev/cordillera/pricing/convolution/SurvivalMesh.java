package dev.cordillera.pricing.convolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The integral of W, the chance that every period's ratio exceeds a level, on cells that can be split.
 *
 * <p>A period's mean chance over a stretch is a difference of calls, and W there is taken as their product. That errs by
 * the square of the stretch, so each cell is taken whole, in halves and in quarters, and extrapolated.
 */
final class SurvivalMesh {
    private static final int PARTS = 4;

    /** A cell narrower than this share of its level is rounding. */
    private static final double NARROWEST = 1e-12;

    /** W is not resolved where it falls by more than this factor from one quarter to the next. */
    private static final double COLLAPSE = 8;

    private final List<PeriodLaw> laws;
    private List<Cell> cells;
    private double work;
    private double optionError;

    /** A stretch of levels, with W on each of its quarters. */
    private record Cell(Span span, double[] quarters, double integral, double error) {
        double quarter() {
            return (span.high() - span.low()) / PARTS;
        }
    }

    SurvivalMesh(List<PeriodLaw> laws, List<Span> spans) {
        this.laws = laws;
        this.cells = evaluate(spans);
    }

    List<Span> spans() {
        return cells.stream().map(Cell::span).toList();
    }

    double integral() {
        return cells.stream().mapToDouble(Cell::integral).sum();
    }

    /** The error of the cells. */
    double error() {
        return Arrays.stream(errors()).sum();
    }

    /** The error that the calls bring. */
    double optionError() {
        return optionError;
    }

    double work() {
        return work;
    }

    /** Splits the cells that have more than their share of an error, and says whether there were any. */
    boolean refine(double target) {
        double[] errors = errors();
        double share = Math.max(target / cells.size(), optionError / 10);
        List<Cell> kept = new ArrayList<>();
        List<Span> fresh = new ArrayList<>();
        for (int c = 0; c < errors.length; c++) {
            Span span = cells.get(c).span;
            if (errors[c] > share && span.high() - span.low() > NARROWEST * span.high()) {
                int pieces = errors[c] > 100 * share ? 4 : 2;
                for (int i = 0; i < pieces; i++) {
                    fresh.add(new Span(level(span, i, pieces), level(span, i + 1, pieces)));
                }
            } else {
                kept.add(cells.get(c));
            }
        }
        kept.addAll(evaluate(fresh));
        kept.sort(Comparator.comparingDouble(cell -> cell.span.low()));
        cells = kept;
        return !fresh.isEmpty();
    }

    /**
     * A near-atom just inside a cell's edge looks the same whole, halved and quartered. It shows as a fall of W across
     * the edge that the slopes on either side do not explain, and counts against both cells.
     *
     * <p>Over many periods W is steep, and a cell that is too wide reads it as nearly zero in all its parts. That shows as a
     * fall by a large factor at the cell's lower edge, and counts against that cell alone.
     */
    private double[] errors() {
        double[] errors = cells.stream().mapToDouble(Cell::error).toArray();
        for (int c = 1; c < errors.length; c++) {
            Cell left = cells.get(c - 1);
            Cell right = cells.get(c);
            double slope = Math.max(
                    (left.quarters[PARTS - 2] - left.quarters[PARTS - 1]) / left.quarter(),
                    (right.quarters[0] - right.quarters[1]) / right.quarter());
            double fall = left.quarters[PARTS - 1] - right.quarters[0];
            double unexplained = fall - Math.max(slope, 0) * (left.quarter() + right.quarter());
            if (unexplained > 0) {
                errors[c - 1] += unexplained * left.quarter();
                errors[c] += unexplained * right.quarter();
            }
            errors[c] += Math.max(left.quarters[PARTS - 1] - COLLAPSE * right.quarters[0], 0) * right.quarter();
        }
        return errors;
    }

    private List<Cell> evaluate(List<Span> spans) {
        if (spans.isEmpty()) {
            return List.of();
        }
        double[] levels = new double[spans.size() * (PARTS + 1)];
        Arrays.setAll(levels, i -> level(spans.get(i / (PARTS + 1)), i % (PARTS + 1), PARTS));
        // For each cell, W on the whole at 1, on the halves at 2 and 3, and on the quarters at 4 to 7.
        double[][] products = new double[spans.size()][2 * PARTS];
        Arrays.stream(products).forEach(row -> Arrays.fill(row, 1));
        double error = 0;
        for (PeriodLaw law : laws) {
            PeriodLaw.Options options = law.options(levels);
            for (int c = 0; c < products.length; c++) {
                for (int slot = 1; slot < 2 * PARTS; slot++) {
                    int pieces = Integer.highestOneBit(slot);
                    int from = c * (PARTS + 1) + (slot - pieces) * PARTS / pieces;
                    int to = from + PARTS / pieces;
                    double chance = (options.call(from) - options.call(to)) / (levels[to] - levels[from]);
                    products[c][slot] *= power(chance > 0 ? Math.min(chance, 1) : 0, law.count());
                }
            }
            error += 4 * law.count() * options.error(0);
            work += levels.length + Aim.SLICE_WORK;
        }
        optionError = Math.max(optionError, error);
        return IntStream.range(0, products.length)
                .mapToObj(c -> cell(spans.get(c), products[c]))
                .toList();
    }

    private static Cell cell(Span span, double[] products) {
        double width = span.high() - span.low();
        double whole = products[1];
        double halves = (products[2] + products[3]) / 2;
        double quarters = (products[4] + products[5] + products[6] + products[7]) / 4;
        double fine = (4 * quarters - halves) / 3;
        double coarse = (4 * halves - whole) / 3;
        return new Cell(
                span,
                Arrays.copyOfRange(products, PARTS, 2 * PARTS),
                width * fine,
                2 * width * Math.abs(fine - coarse));
    }

    private static double level(Span span, int index, int pieces) {
        return index == pieces ? span.high() : span.low() + (span.high() - span.low()) * index / pieces;
    }

    private static double power(double base, int exponent) {
        return exponent == 1 ? base : FastMath.pow(base, exponent);
    }
}
