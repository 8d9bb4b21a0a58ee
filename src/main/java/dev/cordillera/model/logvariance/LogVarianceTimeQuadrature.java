package dev.cordillera.model.logvariance;

import dev.cordillera.math.GaussLegendreRule;
import dev.cordillera.math.StepFunction.ConstantInterval;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * Gauss-Legendre nodes for integrating the moments of a process over time, to about 1e-13. Panels end at the knots of
 * its curve, and shrink towards each end, where mean reversion leaves boundary layers.
 */
public final class LogVarianceTimeQuadrature {
    private static final GaussLegendreRule FOUR_POINTS = new GaussLegendreRule(4);
    private static final GaussLegendreRule SEVEN_POINTS = new GaussLegendreRule(7);
    private static final GaussLegendreRule TWELVE_POINTS = new GaussLegendreRule(12);
    /** Growth that needs more panels than this in one piece overflows anyway. */
    private static final int MAX_EQUAL_PANELS = 64;

    /** A panel may be halved if the logarithm of an integrand can change by more than this over it. */
    private static final double MAX_PANEL_LOG_CHANGE = 4;

    /** Four points are enough below this change. */
    private static final double FOUR_POINT_LOG_CHANGE = 0.15;

    /** Seven points are enough below this change. */
    private static final double SEVEN_POINT_LOG_CHANGE = 1;

    private final double fastestSpeed;
    private final double slowestSpeed;
    private final double growth;
    private double[] times = new double[12];
    private double[] weights = new double[12];
    private int size;

    public LogVarianceTimeQuadrature(LogVarianceProcess process, double from, double to) {
        fastestSpeed = process.fastestSpeed();
        slowestSpeed = process.slowestSpeed();
        double sigma = 0;
        for (int i = 0; i < process.factorCount(); i++) {
            sigma += process.factor(i).sigma();
        }
        growth = 2 * process.mean().maxGrowthRate() + sigma * sigma;
        for (ConstantInterval piece : process.mean().level().pieces(from, to)) {
            addPanels(piece, piece.from(), piece.to());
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

    private void addPanels(ConstantInterval piece, double from, double to) {
        double length = to - from;
        double logChange = (2 * fastestSpeed + growth) * length;
        boolean boundaryLayer =
                logChange > MAX_PANEL_LOG_CHANGE && length > 2 * Math.min(from - piece.from(), piece.to() - to);
        boolean steep = logChange > MAX_PANEL_LOG_CHANGE
                && growth * FastMath.exp(-slowestSpeed * from) * length > MAX_PANEL_LOG_CHANGE
                && length * MAX_EQUAL_PANELS > piece.length();
        if (boundaryLayer || steep) {
            addPanels(piece, from, from + length / 2);
            addPanels(piece, from + length / 2, to);
            return;
        }
        GaussLegendreRule rule = logChange < FOUR_POINT_LOG_CHANGE
                ? FOUR_POINTS
                : logChange < SEVEN_POINT_LOG_CHANGE ? SEVEN_POINTS : TWELVE_POINTS;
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
