package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.OwnParameters;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.Parametrisation;
import dev.cordillera.market.YearFractions;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Bergomi;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One-factor Bergomi. Every forward variance is searched, within what the swap marks allow. */
public record BergomiFamily(List<ParameterSearchRange> parameterRanges) implements ModelFamily {

    @Override
    public String name() {
        return "BERGOMI";
    }

    @Override
    public boolean fitsVolatilityIndex() {
        return true;
    }

    @Override
    public boolean fitsVarianceSwaps() {
        return true;
    }

    /** The curve starts from the variances at the money. */
    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        CurveSegments segments = new CurveSegments(task, CurveKnots.of(task));
        double[] totals = IntStream.range(0, segments.size())
                .mapToDouble(i -> atTheMoneyVariance(task.sheet(), segments.end(i)) * segments.end(i))
                .toArray();
        double[] variances = segments.rates(totals);
        Arrays.setAll(variances, i -> {
            double least = Math.max(totals[i] / segments.end(i) / 4, CurveSegments.MIN_VARIANCE);
            return Math.min(Math.max(variances[i], least), CurveSegments.MAX_VARIANCE);
        });
        return List.of(new Bergomi(segments.curve(variances), 2, 2, -0.6));
    }

    /** That of the first expiry at or after a time, or else of the last. */
    private static double atTheMoneyVariance(QuoteSheet sheet, double years) {
        QuoteSlice slice = sheet.slices().stream()
                .filter(each -> !YearFractions.before(each.years(), years))
                .findFirst()
                .orElse(sheet.last());
        double volatility = slice.interpolatedVolatility(slice.forward());
        return volatility * volatility;
    }

    @Override
    public Parametrisation parametrisation(CalibrationTask task, AssetModel template) {
        OwnParameters dynamics = new OwnParameters(this, template, task.fixed());
        CurveSegments segments = CurveSegments.of(task, ((Bergomi) template).forwardVariances());
        return new BergomiParametrisation(
                template, dynamics, segments, new CurveBlocks(segments, segment -> segment), false);
    }
}
