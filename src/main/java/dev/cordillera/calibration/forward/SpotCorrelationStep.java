package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.leastsquares.FiniteDifferenceJacobian;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.QuoteThinning;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.TradingClock;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.surface.ImpliedVolatilitySurface;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** Drimus's third step: the stock's correlations fitted to the 95% to 105% skew at each later reset. */
final class SpotCorrelationStep {

    static final String RHO_SPOT_1 = "rhoSpot1";
    static final String RHO_SPOT_2 = "rhoSpot2";

    private static final double[] STRIKES = {0.95, 1.05};
    private static final int MAX_MATURITIES = 12;
    private static final double MAX_CORRELATION = 0.99;

    /** The work budget: blocks of paths times periods, in one pricing of the skews. */
    private static final int BLOCK_PERIOD_BUDGET = 512;

    /** The fewest blocks of paths in one pricing, whatever the budget. */
    private static final int MIN_BLOCKS = 16;

    /** The most blocks of paths in one pricing. */
    private static final int MAX_BLOCKS = 64;

    /** Where the search starts, in each coordinate. */
    private static final double INITIAL_CORRELATION = -0.5;

    /** A reset at most this fraction of a period after the last quoted expiry counts as quoted. */
    private static final double RESET_TOLERANCE = 0.1;

    private SpotCorrelationStep() {}

    static void run(ForwardVarianceFitState fit, ImpliedVolatilitySurface surface) {
        ForwardVarianceModel start = fit.model();
        int[] resets = resets(fit.task(), start);
        List<String> free = free(fit.task(), resets);
        if (start.omega() == 0 || resets.length == 0) {
            return;
        }
        double[] market = marketSkews(surface, start, resets);
        double rmse = fit.search(
                free.stream()
                        .map(name -> ParameterSearchRange.linear(name, -MAX_CORRELATION, MAX_CORRELATION))
                        .toList(),
                free.stream().mapToDouble(name -> INITIAL_CORRELATION).toArray(),
                values -> correlations(start, free, values),
                model -> MathArrays.ebeSubtract(skews(model, resets, fit.task()), market));
        fit.reportRmse("SKEW_FIT", "the 95% to 105% skews after the first period", rmse);
    }

    /**
     * This step linearised around the fit. Given a slightly different input model and surface, the function returns
     * roughly how far a refit would move each parameter, by one Gauss-Newton step. Empty if the step fits nothing.
     */
    static Optional<BiFunction<ForwardVarianceModel, ImpliedVolatilitySurface, double[]>> linearisedAt(
            CalibrationTask task, ForwardVarianceModel fitted, ImpliedVolatilitySurface surface) {
        int[] resets = resets(task, fitted);
        List<String> names =
                fitted.parameters().stream().map(ModelParameter::name).toList();
        int[] indices = free(task, resets).stream().mapToInt(names::indexOf).toArray();
        if (fitted.omega() == 0 || indices.length == 0) {
            return Optional.empty();
        }
        double[] skews = skews(fitted, resets, task);
        double[] errors = MathArrays.ebeSubtract(skews, marketSkews(surface, fitted, resets));
        RealMatrix jacobian = MatrixUtils.createRealMatrix(FiniteDifferenceJacobian.of(
                model -> skews((ForwardVarianceModel) model, resets, task), fitted, skews, indices));
        RealMatrix solver =
                new SingularValueDecomposition(jacobian.transpose()).getSolver().getInverse();
        return Optional.of((model, other) -> {
            double[] moved = MathArrays.ebeSubtract(skews(model, resets, task), marketSkews(other, model, resets));
            double[] step = solver.operate(MathArrays.ebeSubtract(errors, moved));
            double[] moves = new double[names.size()];
            for (int j = 0; j < indices.length; j++) {
                moves[indices[j]] = step[j];
            }
            return moves;
        });
    }

    /** The resets whose skews are fitted, in periods. They start at 2: the correlations have no effect in the first. */
    private static int[] resets(CalibrationTask task, ForwardVarianceModel model) {
        List<QuoteSlice> slices = QuoteThinning.weightedExpiries(task.sheet());
        int last = (int) (task.asset()
                                .axis()
                                .clock()
                                .at(slices.get(slices.size() - 1).years())
                        / model.periodYears()
                + RESET_TOLERANCE);
        int stride = (last - 2) / MAX_MATURITIES + 1;
        return IntStream.rangeClosed(2, last)
                .filter(i -> (last - i) % stride == 0)
                .toArray();
    }

    private static List<String> free(CalibrationTask task, int[] resets) {
        return Stream.of(RHO_SPOT_1, RHO_SPOT_2)
                .filter(name -> !task.fixed().containsKey(name))
                .limit(resets.length)
                .toList();
    }

    private static double[] marketSkews(ImpliedVolatilitySurface surface, ForwardVarianceModel model, int[] resets) {
        TradingClock clock = surface.asset().axis().clock();
        return Arrays.stream(resets)
                .mapToDouble(
                        i -> skew(surface.smile(clock.calendarYears(i * model.periodYears())), i * model.periodYears()))
                .toArray();
    }

    /**
     * The last free correlation is parametrised by Bergomi's chi, so that every point within the bounds gives a valid
     * correlation matrix.
     */
    private static Map<String, Double> correlations(ForwardVarianceModel model, List<String> free, double[] values) {
        return switch (free.size()) {
            case 0 -> Map.of();
            case 1 -> {
                double other = free.contains(RHO_SPOT_1) ? model.rhoSpot2() : model.rhoSpot1();
                yield Map.of(free.get(0), PartialCorrelation.third(model.rho12(), other, values[0]));
            }
            default ->
                Map.of(
                        RHO_SPOT_1,
                        values[0],
                        RHO_SPOT_2,
                        PartialCorrelation.third(model.rho12(), values[0], values[1]));
        };
    }

    private static double skew(Smile smile, double years) {
        return (smile.deviation(FastMath.log(STRIKES[0])) - smile.deviation(FastMath.log(STRIKES[1])))
                / Math.sqrt(years);
    }

    /** Both volatilities come from puts on the same paths, so that most of their sampling error cancels. */
    private static double[] skews(ForwardVarianceModel model, int[] resets, CalibrationTask task) {
        int last = resets[resets.length - 1];
        int blocks = Integer.highestOneBit(Math.min(Math.max(BLOCK_PERIOD_BUDGET / last, MIN_BLOCKS), MAX_BLOCKS));
        double[][] puts = new double[resets.length][STRIKES.length];
        double[] prices = PathRows.create();
        model.process(task.asset())
                .until(last * model.periodYears())
                .sample(blocks, 1, task.execution(), (period, firstPath, rows, logReturn) -> {
                    int at = Arrays.binarySearch(resets, period + 1);
                    if (at >= 0) {
                        Simd.KERNELS.exp(logReturn, prices, PathRows.SIZE);
                        for (double price : prices) {
                            puts[at][0] += Math.max(STRIKES[0] - price, 0);
                            puts[at][1] += Math.max(STRIKES[1] - price, 0);
                        }
                    }
                });
        double[] skews = new double[resets.length];
        int paths = blocks * PathRows.SIZE;
        Arrays.setAll(
                skews,
                i -> (impliedDeviation(STRIKES[0], puts[i][0] / paths)
                                - impliedDeviation(STRIKES[1], puts[i][1] / paths))
                        / Math.sqrt(resets[i] * model.periodYears()));
        return skews;
    }

    /** Sampling error can take a price below its intrinsic value. */
    private static double impliedDeviation(double strike, double put) {
        return Black.impliedDeviation(OptionType.PUT, 1, strike, Math.max(put, strike - 1))
                .orElse(Double.NaN);
    }
}
