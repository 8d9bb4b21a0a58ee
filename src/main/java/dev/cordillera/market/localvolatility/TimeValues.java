package dev.cordillera.market.localvolatility;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.smile.Smile;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/** The forward equation's solution at one time: at each node, the undiscounted option out of the money on a forward of 1. */
@SuppressWarnings("ArrayRecordComponent")
public record TimeValues(MoneynessGrid grid, double[] values) {
    /** The nodes that {@link #weights} spreads over, and how many of them lie below the interval. */
    static final int STENCIL = 6;

    static final int STENCIL_BELOW = 2;

    /** The grid is trusted to this many deviations from the money. Further out an option is worth under 3e-7 of the forward. */
    private static final double RESOLVED_DEVIATIONS = 5;

    /** Nodes this near an end feel the boundary. */
    private static final double BOUNDARY_SHARE = 0.25;

    /** The steepest slope of total variance in a tail. At Lee's bound of 2 the log contract is worth infinity. */
    static final double STEEPEST_TAIL = 1;

    /** How many of its own deviations an option lies from the money. */
    static double deviationsOut(double k, double deviation) {
        return Math.abs(k) / deviation - deviation / 2;
    }

    /** The implied deviation at a node; 0 if its price has none. */
    double deviation(int node) {
        double k = grid.node(node);
        return Black.impliedDeviation(k < 0 ? OptionType.PUT : OptionType.CALL, 1, FastMath.exp(k), values[node])
                .orElse(0);
    }

    /**
     * The weights of six nodes in a value at a fraction of the middle interval. It is a cubic B-spline whose coefficients come from three
     * nodes each: of fourth order, and twice differentiable, which a gamma needs.
     */
    static double[] weights(double fraction) {
        double[] spline = spline(fraction);
        double[] weights = new double[STENCIL];
        for (int i = 0; i < spline.length; i++) {
            weights[i] -= spline[i] / 6;
            weights[i + 1] += 8 * spline[i] / 6;
            weights[i + 2] -= spline[i] / 6;
        }
        return weights;
    }

    private static double[] spline(double t) {
        double s = 1 - t;
        return new double[] {s * s * s / 6, 2.0 / 3 - t * t * (1 + s) / 2, 2.0 / 3 - s * s * (1 + t) / 2, t * t * t / 6
        };
    }

    /**
     * The implied smile. Beyond the resolved nodes it keeps the shape of a guide.
     *
     * @param knots where the smile is less smooth than elsewhere
     */
    public Smile smile(double[] knots, TailGuide guide) {
        double[] variances = new double[values.length];
        int first = resolve(variances, -1);
        int last = resolve(variances, 1);
        double[] coefficients = new double[values.length];
        for (int i = first - 1; i <= last + 2; i++) {
            coefficients[i] = (8 * variances[i] - variances[i - 1] - variances[i + 1]) / 6;
        }
        MoneynessGrid nodes = grid;
        DoubleUnaryOperator inside = k -> {
            double position = nodes.position(k);
            int i = (int) position;
            double[] spline = spline(position - i);
            return spline[0] * coefficients[i - 1]
                    + spline[1] * coefficients[i]
                    + spline[2] * coefficients[i + 1]
                    + spline[3] * coefficients[i + 2];
        };
        double least = grid.node(first);
        double most = grid.node(last);
        DoubleUnaryOperator left =
                guide.tail(least, inside.applyAsDouble(least), -1, slope(variances, first, first + 1));
        DoubleUnaryOperator right = guide.tail(most, inside.applyAsDouble(most), 1, slope(variances, last, last - 1));
        return new Smile(
                k -> k < least ? left.applyAsDouble(k) : k > most ? right.applyAsDouble(k) : inside.applyAsDouble(k),
                DoubleStream.concat(Arrays.stream(knots), DoubleStream.of(least, most))
                        .toArray());
    }

    private double slope(double[] variances, int edge, int inner) {
        double outwards = (variances[edge] - variances[inner]) / Math.abs(grid.node(edge) - grid.node(inner));
        return Math.min(Math.max(outwards, 0), STEEPEST_TAIL);
    }

    /** Fills in the variances on one side, with the stencil beyond the last resolved node, and returns that node. */
    private int resolve(double[] variances, int direction) {
        double reach = (1 - BOUNDARY_SHARE) * grid.node(values.length - 1);
        int beyond = 0;
        int node = grid.middle() - direction;
        while (beyond <= STENCIL - STENCIL_BELOW - 1) {
            node += direction;
            double deviation = deviation(node);
            variances[node] = deviation > 0 ? deviation * deviation : variances[node - direction];
            if (beyond > 0
                    || !(deviationsOut(grid.node(node), deviation) < RESOLVED_DEVIATIONS)
                    || Math.abs(grid.node(node)) > reach) {
                beyond++;
            }
        }
        return node - direction * (beyond - 1);
    }

    /** The shape of a smile where options are too cheap for the grid to tell their volatility. */
    public interface TailGuide {
        /**
         * Total variance beyond an edge.
         *
         * @param direction -1 below the money, 1 above
         * @param slope that of the grid's total variance there, outwards
         */
        DoubleUnaryOperator tail(double edge, double variance, int direction, double slope);
    }

    /** The options at the end of some fits; worthless if there is none. */
    static TimeValues after(List<ExpiryFit> fits, MoneynessGrid grid) {
        return fits.isEmpty()
                ? new TimeValues(grid, new double[grid.size()])
                : fits.get(fits.size() - 1).end();
    }
}
