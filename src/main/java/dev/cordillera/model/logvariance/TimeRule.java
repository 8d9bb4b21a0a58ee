package dev.cordillera.model.logvariance;

import dev.cordillera.math.GaussRule;
import dev.cordillera.math.StepFunction.Piece;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Gauss-Legendre nodes for integrating the moments of a process over time, to about 1e-13. Panels end at the knots of
 * its curve, and shrink towards each end, where mean reversion leaves boundary layers.
 */
public final class TimeRule {
    private static final GaussRule SHORT = new GaussRule(4);
    private static final GaussRule MEDIUM = new GaussRule(7);
    private static final GaussRule LONG = new GaussRule(12);
    /** Growth that needs more panels than this in one piece overflows anyway. */
    private static final int MOST_EVEN_PANELS = 64;

    private final double kappa;
    private final double growth;
    private double[] times = new double[12];
    private double[] weights = new double[12];
    private int size;

    public TimeRule(LogVarianceProcess process, double from, double to) {
        kappa = process.kappa();
        growth = 2 * process.mean().pace() + process.sigma() * process.sigma();
        for (Piece piece : process.mean().level().pieces(from, to)) {
            cover(piece, piece.from(), piece.to());
        }
    }

    public int size() {
        return size;
    }

    public double time(int node) {
        return times[node];
    }

    public double weight(int node) {
        return weights[node];
    }

    public double integrate(DoubleUnaryOperator function) {
        double sum = 0;
        for (int node = 0; node < size; node++) {
            sum += weights[node] * function.applyAsDouble(times[node]);
        }
        return sum;
    }

    private void cover(Piece piece, double from, double to) {
        double length = to - from;
        double change = (2 * kappa + growth) * length;
        boolean layer = change > 4 && length > 2 * Math.min(from - piece.from(), piece.to() - to);
        boolean steep = change > 4
                && growth * FastMath.exp(-kappa * from) * length > 4
                && length * MOST_EVEN_PANELS > piece.length();
        if (layer || steep) {
            cover(piece, from, from + length / 2);
            cover(piece, from + length / 2, to);
            return;
        }
        GaussRule rule = change < 0.15 ? SHORT : change < 1 ? MEDIUM : LONG;
        if (size + rule.size() > times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            weights = Arrays.copyOf(weights, times.length);
        }
        for (int i = 0; i < rule.size(); i++) {
            times[size] = from + length * (1 + rule.point(i)) / 2;
            weights[size++] = length * rule.weight(i) / 2;
        }
    }
}
