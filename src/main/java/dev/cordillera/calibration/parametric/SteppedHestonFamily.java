package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterFeasibility;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.QuoteThinning;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ThetaStep;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** Fits Heston with a piecewise constant theta between quoted expiries, starting from the constant-theta fit. */
public final class SteppedHestonFamily implements ModelFamily {
    /** With more expiries than this, each theta spans an equal number of them. */
    static final int MAX_THETAS = 12;

    /** The weight of the smoothness penalty: adjacent thetas a factor e apart cost as much as this volatility RMSE. */
    private static final double SMOOTHING = 2e-4;
    /** Added to each theta before taking logarithms, so that differences between tiny variances are not penalised. */
    private static final double SMALL_VARIANCE = 1e-4;

    @Override
    public String name() {
        return "STEPPED_HESTON";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return Stream.concat(
                        HestonFamily.RANGES.stream(),
                        Stream.of(ParameterSearchRange.positive("thetaSteps/*/theta", 1e-6, 20)))
                .toList();
    }

    @Override
    public boolean fitsVolatilityIndex() {
        return true;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        List<QuoteSlice> slices = QuoteThinning.weightedExpiries(task.sheet());
        int thetas = Math.min(slices.size(), MAX_THETAS);
        double[] starts = IntStream.range(1, thetas)
                .mapToDouble(i -> slices.get(i * slices.size() / thetas - 1).years())
                .toArray();
        AssetModel rough = withThetaSteps(HestonFamily.guess(task.sheet(), 2, 0.6), starts);
        return ParameterFeasibility.attempt(() -> List.of(withThetaSteps(constantThetaFit(task), starts), rough))
                .orElse(List.of(rough));
    }

    @Override
    public double[] penalties(AssetModel model) {
        double[] logs = model.parameters().stream()
                .filter(parameter -> parameter.name().endsWith("theta"))
                .mapToDouble(parameter -> FastMath.log(parameter.value() + SMALL_VARIANCE))
                .toArray();
        return IntStream.range(1, logs.length)
                .mapToDouble(i -> SMOOTHING * (logs[i] - logs[i - 1]))
                .toArray();
    }

    private static AssetModel constantThetaFit(CalibrationTask task) {
        SortedMap<String, Double> fixed = new TreeMap<>(task.fixed());
        fixed.keySet()
                .retainAll(HestonFamily.RANGES.stream()
                        .map(ParameterSearchRange::name)
                        .toList());
        return new HestonFamily().solve(task.withFixed(fixed)).model();
    }

    private static AssetModel withThetaSteps(AssetModel heston, double[] starts) {
        double[] plain = heston.values();
        List<ThetaStep> steps = IntStream.range(0, starts.length)
                .mapToObj(i -> new ThetaStep(starts[i], plain[2]))
                .toList();
        return new Heston(plain[0], plain[1], plain[2], plain[3], plain[4], steps);
    }
}
