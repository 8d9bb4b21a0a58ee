package dev.cordillera.market.localvolatility;

import dev.cordillera.market.localvolatility.LocalVolatilityCurve.KnotWeights;
import dev.cordillera.math.simd.Simd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * One expiry's fit, to first order in a shift of its quotes and of the options at the expiry before. It is one Gauss-Newton step of
 * {@link ExpiryFit#moved}: the curve rises as the volatility at the money does, and its knots then make up what is left. Threads share it.
 */
final class LinearisedExpiry {
    /** A knot this near a bound of the fit rests on it. */
    private static final double ON_BOUND = 1e-9;

    private final ExpiryFit fit;
    private final MoneynessGrid grid;
    private final double[] widths;
    private final double[][] variances;
    private final int[] firstNodes;
    private final double[][] residualSlopes;
    private final double[] logContractWeights;

    /** The responses to each knot, and to a rise of the whole curve. */
    private final CurveResponse toKnots;

    private final CurveResponse toLevel;

    /** By knot and then quote: the least-squares move of the knot per unit of the residual. */
    private final double[][] gains;

    /**
     * The derivatives to some logarithms of volatility.
     *
     * @param options by node, at the expiry
     * @param logContracts by step
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record CurveResponse(double[][] options, List<double[]> logContracts) {}

    /**
     * The fit after a shift.
     *
     * @param options the change of each option at the expiry
     * @param logContracts that of the log contract after each step
     */
    @SuppressWarnings("ArrayRecordComponent")
    record ShiftedExpiry(ExpiryFit fit, double[] options, double[] logContracts) {}

    LinearisedExpiry(ExpiryFit fit, TimeValues start) {
        this.fit = fit;
        grid = start.grid();
        logContractWeights = grid.logContractWeights();
        LocalVolatilityCurve curve = fit.curve();
        widths = fit.widthsOfMove();
        ExpiryObjective.ExpiryResiduals residuals =
                fit.objective().withWidths(widths, fit.objective().priorWeight()).new ExpiryResiduals(curve, start);
        variances = residuals.variances(curve.logs());
        firstNodes = residuals.firstNodes;
        double[] atNodes = residuals.nodeDeviations(fit.end());
        residualSlopes = residuals.slopes(atNodes, fit.deviations());
        toKnots = response(start, residuals.knotWeights, curve.logs().length);
        KnotWeights[] whole = new KnotWeights[grid.size()];
        Arrays.fill(whole, new KnotWeights(0, 1, 0, 0, 0));
        toLevel = response(start, Collections.nCopies(variances.length, whole).toArray(KnotWeights[][]::new), 1);
        gains = gains(residuals.jacobian(variances, atNodes, fit.deviations()));
    }

    private CurveResponse response(TimeValues start, KnotWeights[][] weights, int count) {
        List<double[]> logContracts = new ArrayList<>();
        double[][] options = fit.interval()
                .derivatives(
                        grid,
                        variances,
                        start.values(),
                        weights,
                        count,
                        each -> logContracts.add(
                                new Array2DRowRealMatrix(each, false).preMultiply(logContractWeights)));
        return new CurveResponse(options, logContracts);
    }

    private double[][] gains(double[][] jacobian) {
        LocalVolatilityCurve curve = fit.curve();
        int[] free = IntStream.range(0, jacobian.length)
                .filter(j -> curve.logs()[j] > curve.lowestLog() + ON_BOUND
                        && curve.logs()[j] < curve.highestLog() - ON_BOUND)
                .toArray();
        double[][] all = new double[jacobian.length][widths.length];
        if (free.length > 0) {
            double[][] columns = Arrays.stream(free).mapToObj(j -> jacobian[j]).toArray(double[][]::new);
            RealMatrix inverse = new QRDecomposition(new Array2DRowRealMatrix(columns, false).transpose())
                    .getSolver()
                    .getInverse();
            for (int i = 0; i < free.length; i++) {
                all[free[i]] = Arrays.copyOf(inverse.getRow(i), widths.length);
            }
        }
        return all;
    }

    /** The log-moneyness of each fitted quote, and then 0. */
    double[] moneyness() {
        return Arrays.copyOf(fit.objective().moneyness(), widths.length + 1);
    }

    /**
     * Shifts the fit.
     *
     * @param shifts of the implied deviation at each {@link #moneyness}
     * @param earlier the change of each option at the expiry before
     */
    ShiftedExpiry shifted(double[] shifts, double[] earlier) {
        double[] options = earlier.clone();
        double[] logContracts = new double[variances.length];
        if (Arrays.stream(earlier).anyMatch(change -> change != 0)) {
            diffuse(options, logContracts);
        } else if (Arrays.stream(shifts).allMatch(shift -> shift == 0)) {
            return new ShiftedExpiry(fit, options, logContracts);
        }
        double rise = shifts[widths.length] / fit.end().deviation(grid.middle());
        add(toLevel, new double[] {rise}, options, logContracts);
        double[] misses = new double[widths.length];
        for (int q = 0; q < misses.length; q++) {
            misses[q] = shifts[q] / widths[q];
            for (int i = 0; i < TimeValues.STENCIL; i++) {
                misses[q] -= residualSlopes[q][i] * options[firstNodes[q] + i];
            }
        }
        double[] moves = Arrays.stream(gains)
                .mapToDouble(row -> Simd.KERNELS.dot(row, misses, misses.length))
                .toArray();
        add(toKnots, moves, options, logContracts);
        LocalVolatilityCurve risen = fit.curve().moved(0, rise);
        return new ShiftedExpiry(
                new ExpiryFit(
                        fit.objective(),
                        risen.withLogs(MathArrays.ebeAdd(risen.logs(), moves)),
                        new TimeValues(grid, MathArrays.ebeAdd(fit.end().values(), options)),
                        fit.deviations()),
                options,
                logContracts);
    }

    /** Carries a change of the options through the interval, under the same local volatility. */
    private void diffuse(double[] options, double[] logContracts) {
        DiffusionStep step = new DiffusionStep(grid.differences());
        double[] noSource = new double[options.length];
        for (int i = 0; i < variances.length; i++) {
            step.prepare(
                    variances[i], fit.interval().time(i + 1) - fit.interval().time(i));
            step.advance(options, noSource);
            logContracts[i] = Simd.KERNELS.dot(options, logContractWeights, options.length);
        }
    }

    private static void add(CurveResponse response, double[] moves, double[] options, double[] logContracts) {
        Arrays.setAll(options, node -> options[node] + Simd.KERNELS.dot(response.options[node], moves, moves.length));
        Arrays.setAll(
                logContracts,
                step -> logContracts[step] + Simd.KERNELS.dot(response.logContracts.get(step), moves, moves.length));
    }
}
