package dev.cordillera.calibration.forward;

import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.failure.Require;
import dev.cordillera.market.Black;
import dev.cordillera.market.OptionType;
import dev.cordillera.market.YearFractions;
import dev.cordillera.math.Execution;
import dev.cordillera.model.ModelParameter;
import dev.cordillera.model.VolatilityOfVolatility;
import dev.cordillera.model.forwardvariance.ForwardVarianceProcess;
import dev.cordillera.paths.PathRows;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drimus's second step: the factors fitted to at-the-money options on forward variance swaps, his (5.4). */
public final class VarianceDynamicsStep {

    public static final String POINTER = "/volatilityOfVolatility";

    /**
     * A curve of n points fits the first n of these that are not fixed. The jump parameters are absent, because
     * at-the-money options cannot tell jumps from diffusion.
     */
    private static final List<ParameterSearchRange> RANGES = List.of(
            ParameterSearchRange.positive("omega", 0.01, 30),
            ParameterSearchRange.positive("k1", 0.01, 50),
            ParameterSearchRange.linear("theta", 0, 4),
            ParameterSearchRange.positive("k2", 0.001, 50));

    private static final int MAX_BLOCKS = 64;
    private static final int MIN_BLOCKS = 8;

    /** The work budget: blocks of paths times periods, in one pricing of the curve. */
    private static final int BLOCK_PERIOD_BUDGET = 1024;

    private VarianceDynamicsStep() {}

    static void run(ForwardVarianceFitState fit) {
        List<VolatilityOfVolatility> curve = fit.task().volatilityOfVolatility();
        if (curve.isEmpty()) {
            return;
        }
        for (int i = 0; i < curve.size(); i++) {
            double longest =
                    ForwardVarianceProcess.MAX_EUROPEAN_RESTARTS * fit.model().periodYears();
            Require.between(curve.get(i).tenorYears(), 0, longest, POINTER + "/" + i + "/tenorYears");
        }
        List<ParameterSearchRange> free = RANGES.stream()
                .filter(range -> !fit.isFixed(range.name()))
                .limit(curve.size())
                .toList();
        Map<String, Double> start = fit.model().parameters().stream()
                .collect(Collectors.toMap(ModelParameter::name, ModelParameter::value));
        double rmse = fit.search(
                free,
                free.stream()
                        .mapToDouble(range -> Objects.requireNonNull(start.get(range.name())))
                        .toArray(),
                values -> IntStream.range(0, values.length)
                        .boxed()
                        .collect(Collectors.toMap(j -> free.get(j).name(), j -> values[j])),
                model -> {
                    double[] errors = volatilities(
                            model.process(fit.task().asset()), curve, fit.task().execution());
                    Arrays.setAll(errors, i -> errors[i] - curve.get(i).volatility());
                    return errors;
                });
        fit.reportRmse("VOLATILITY_OF_VOLATILITY_FIT", "volatilityOfVolatility", rmse);
    }

    /**
     * The model's volatility of volatility at each tenor: half the Black volatility of an at-the-money option on the
     * forward variance swap. Puts are simulated because their payoff is bounded.
     */
    static double[] volatilities(
            ForwardVarianceProcess process, List<VolatilityOfVolatility> curve, Execution execution) {
        double expiry = process.periodYears();
        double longest = curve.stream()
                .mapToDouble(VolatilityOfVolatility::tenorYears)
                .max()
                .orElseThrow();
        int periods = (int) Math.ceil(longest / expiry - YearFractions.TOLERANCE);
        double[][] periodWeights = curve.stream()
                .map(point -> periodWeights(process, point.tenorYears(), periods))
                .toArray(double[][]::new);
        int blocks = Integer.highestOneBit(Math.min(Math.max(BLOCK_PERIOD_BUDGET / periods, MIN_BLOCKS), MAX_BLOCKS));
        double[][] swaps = PathRows.create(curve.size());
        double[] ratios = PathRows.create();
        double[] puts = new double[curve.size()];
        process.until(expiry).sample(blocks, 1, execution, (period, firstPath, rows, logReturn) -> {
            for (int j = 0; j < periods; j++) {
                rows.forwardRatios(j * expiry, ratios);
                for (int i = 0; i < puts.length; i++) {
                    PathRows.addScaled(swaps[i], periodWeights[i][j], ratios);
                }
            }
            for (int i = 0; i < puts.length; i++) {
                for (double swap : swaps[i]) {
                    puts[i] += Math.max(1 - swap, 0);
                }
                Arrays.fill(swaps[i], 0);
            }
        });
        return Arrays.stream(puts)
                .map(sum -> Black.impliedDeviation(OptionType.PUT, 1, 1, sum / (blocks * PathRows.SIZE))
                        .orElse(Double.NaN))
                .map(deviation -> deviation / Math.sqrt(expiry) / 2)
                .toArray();
    }

    /** Each period's fraction of the swap's expected variance; its fraction of the tenor if that variance is zero. */
    private static double[] periodWeights(ForwardVarianceProcess process, double tenor, int periods) {
        double length = process.periodYears();
        double total = process.expectedVariation(length, length + tenor);
        double[] periodWeights = new double[periods];
        for (int j = 0; j < periods && j * length < tenor; j++) {
            double from = length + j * length;
            double to = Math.min(from + length, length + tenor);
            periodWeights[j] = total > 0 ? process.expectedVariation(from, to) / total : (to - from) / tenor;
        }
        return periodWeights;
    }
}
