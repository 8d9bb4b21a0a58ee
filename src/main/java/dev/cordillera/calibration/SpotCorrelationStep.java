package dev.cordillera.calibration;

import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.QuoteSlice;
import dev.cordillera.market.smile.Smile;
import dev.cordillera.market.smile.Surface;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.model.ForwardVarianceModel;
import dev.cordillera.model.Parameter;
import dev.cordillera.paths.Rows;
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

    static final String FIRST = "rhoSpot1";
    static final String SECOND = "rhoSpot2";

    private static final double[] STRIKES = {0.95, 1.05};
    private static final int MOST_MATURITIES = 12;
    private static final double EDGE = 0.99;

    /** Blocks times periods in one pricing of the skews. */
    private static final int WORK = 512;

    private SpotCorrelationStep() {}

    static void run(StagedFit fit, Surface surface) {
        ForwardVarianceModel start = fit.model();
        int[] resets = resets(fit.task(), start);
        List<String> free = free(fit.task(), resets);
        if (start.omega() == 0 || resets.length == 0) {
            return;
        }
        double[] market = marketSkews(surface, start, resets);
        double miss = fit.search(
                free.stream().map(name -> Range.linear(name, -EDGE, EDGE)).toList(),
                free.stream().mapToDouble(name -> -0.5).toArray(),
                values -> correlations(start, free, values),
                model -> MathArrays.ebeSubtract(skews(model, resets, fit.task()), market));
        fit.report("SKEW_FIT", "the 95% to 105% skews after the first period", miss);
    }

    /**
     * Roughly how far this step would move the parameters, by one Gauss-Newton step, if the model before it and the
     * surface were slightly different. Empty if the step fits nothing.
     */
    static Optional<BiFunction<ForwardVarianceModel, Surface, double[]>> near(
            FitTask task, ForwardVarianceModel fitted, Surface surface) {
        int[] resets = resets(task, fitted);
        List<String> names = fitted.parameters().stream().map(Parameter::name).toList();
        int[] places = free(task, resets).stream().mapToInt(names::indexOf).toArray();
        if (fitted.omega() == 0 || places.length == 0) {
            return Optional.empty();
        }
        double[] skews = skews(fitted, resets, task);
        double[] misses = MathArrays.ebeSubtract(skews, marketSkews(surface, fitted, resets));
        RealMatrix jacobian = MatrixUtils.createRealMatrix(
                Differences.of(model -> skews((ForwardVarianceModel) model, resets, task), fitted, skews, places));
        RealMatrix solver =
                new SingularValueDecomposition(jacobian.transpose()).getSolver().getInverse();
        return Optional.of((model, other) -> {
            double[] moved = MathArrays.ebeSubtract(skews(model, resets, task), marketSkews(other, model, resets));
            double[] step = solver.operate(MathArrays.ebeSubtract(misses, moved));
            double[] moves = new double[names.size()];
            for (int j = 0; j < places.length; j++) {
                moves[places[j]] = step[j];
            }
            return moves;
        });
    }

    /** The correlations do not act within the first period. A reset just past the last quotes counts as quoted. */
    private static int[] resets(FitTask task, ForwardVarianceModel model) {
        List<QuoteSlice> slices = Thinning.weighed(task.sheet());
        int last = (int) (slices.get(slices.size() - 1).years() / model.periodYears() + 0.1);
        int stride = (last - 2) / MOST_MATURITIES + 1;
        return IntStream.rangeClosed(2, last)
                .filter(i -> (last - i) % stride == 0)
                .toArray();
    }

    private static List<String> free(FitTask task, int[] resets) {
        return Stream.of(FIRST, SECOND)
                .filter(name -> !task.fixed().containsKey(name))
                .limit(resets.length)
                .toList();
    }

    private static double[] marketSkews(Surface surface, ForwardVarianceModel model, int[] resets) {
        return Arrays.stream(resets)
                .mapToDouble(i -> skew(surface.smile(i * model.periodYears()), i * model.periodYears()))
                .toArray();
    }

    /** The last that is free is sought as Bergomi's chi, so that every point of the box is a correlation matrix. */
    private static Map<String, Double> correlations(ForwardVarianceModel model, List<String> free, double[] values) {
        return switch (free.size()) {
            case 0 -> Map.of();
            case 1 -> {
                double other = free.contains(FIRST) ? model.rhoSpot2() : model.rhoSpot1();
                yield Map.of(free.get(0), ForwardVarianceModel.thirdCorrelation(model.rho12(), other, values[0]));
            }
            default ->
                Map.of(
                        FIRST,
                        values[0],
                        SECOND,
                        ForwardVarianceModel.thirdCorrelation(model.rho12(), values[0], values[1]));
        };
    }

    private static double skew(Smile smile, double years) {
        return (smile.deviation(FastMath.log(STRIKES[0])) - smile.deviation(FastMath.log(STRIKES[1])))
                / Math.sqrt(years);
    }

    /** Both volatilities come from puts on the same paths, so that most of their sampling error cancels. */
    private static double[] skews(ForwardVarianceModel model, int[] resets, FitTask task) {
        int last = resets[resets.length - 1];
        int blocks = Integer.highestOneBit(Math.min(Math.max(WORK / last, 16), 64));
        double[][] puts = new double[resets.length][STRIKES.length];
        double[] prices = Rows.create();
        model.process(task.asset())
                .until(last * model.periodYears())
                .sample(blocks, 1, task.execution(), (period, firstPath, rows, logReturn) -> {
                    int at = Arrays.binarySearch(resets, period + 1);
                    if (at >= 0) {
                        Simd.KERNELS.exp(logReturn, prices, Rows.SIZE);
                        for (double price : prices) {
                            puts[at][0] += Math.max(STRIKES[0] - price, 0);
                            puts[at][1] += Math.max(STRIKES[1] - price, 0);
                        }
                    }
                });
        double[] skews = new double[resets.length];
        int paths = blocks * Rows.SIZE;
        Arrays.setAll(
                skews,
                i -> (deviation(STRIKES[0], puts[i][0] / paths) - deviation(STRIKES[1], puts[i][1] / paths))
                        / Math.sqrt(resets[i] * model.periodYears()));
        return skews;
    }

    /** Sampling error can take a price below its intrinsic value. */
    private static double deviation(double strike, double put) {
        return Black.impliedDeviation(OptionType.PUT, 1, strike, Math.max(put, strike - 1))
                .orElse(Double.NaN);
    }
}
