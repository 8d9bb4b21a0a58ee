package dev.cordillera.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule that serves any interval, where commons-math builds one for each. */
public final class GaussLegendreRule {
    public static final GaussLegendreRule EIGHT = new GaussLegendreRule(8);
    public static final GaussLegendreRule TWENTY_FOUR = new GaussLegendreRule(24);

    private final GaussIntegrator standard;

    public GaussLegendreRule(int points) {
        standard = new GaussIntegratorFactory().legendre(points);
    }

    public int size() {
        return standard.getNumberOfPoints();
    }

    /** A node of the rule on the interval from -1 to 1, in increasing order. */
    public double point(int node) {
        return standard.getPoint(node);
    }

    /** The weight of that node. The weights sum to 2. */
    public double weight(int node) {
        return standard.getWeight(node);
    }

    /** The integral over an interval; 0 if it is empty. */
    public double integral(DoubleUnaryOperator function, double from, double to) {
        if (!(to > from)) {
            return 0;
        }
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < standard.getNumberOfPoints(); i++) {
            sum += standard.getWeight(i) * function.applyAsDouble(from + half * (1 + standard.getPoint(i)));
        }
        return half * sum;
    }
}
