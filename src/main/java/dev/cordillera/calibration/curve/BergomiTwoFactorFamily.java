package dev.cordillera.calibration.curve;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.OwnParameters;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.calibration.leastsquares.Parametrisation;
import dev.cordillera.calibration.volatilityindex.VolatilityIndexSheet.IndexExpiry;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.math.PartialCorrelation;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.BergomiTwoFactor;
import dev.cordillera.model.ModelParameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Two-factor Bergomi. Its curve is the surface's log contract, so its variance swaps are the strip's. Options on the asset
 * hardly tell the speeds and rho12, so those are searched only beside VIX quotes. The curve is then also scaled within each
 * future's window, to meet the futures.
 */
public final class BergomiTwoFactorFamily implements ModelFamily {
    private static final List<ParameterSearchRange> RANGES = List.of(
            ParameterSearchRange.positive("nu", 0.005, 10),
            ParameterSearchRange.linear("theta", 0, 1),
            ParameterSearchRange.positive("k1", 1, 50),
            ParameterSearchRange.positive("k2", 0.01, 20),
            ParameterSearchRange.linear("rho12", -0.95, 0.95),
            ParameterSearchRange.linear("rhoSpot1", -0.99, 0.99),
            ParameterSearchRange.linear("rhoSpot2", -0.99, 0.99));

    private static final List<String> SEARCHED_WITH_INDEX = List.of("k1", "k2", "rho12");

    @Override
    public String name() {
        return "BERGOMI_TWO_FACTOR";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return RANGES;
    }

    @Override
    public boolean fitsVolatilityIndex() {
        return true;
    }

    @Override
    public boolean fitsVarianceSwaps() {
        return true;
    }

    /** Typical dynamics of an equity index, whose speeds and rho12 are also the defaults. */
    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        CurveSegments segments = new CurveSegments(task, CurveKnots.of(task));
        BergomiTwoFactor typical = new BergomiTwoFactor(
                segments.curve(segments.logContractRates()), 1.74, 0.245, 5.35, 0.28, 0, -0.759, -0.487);
        OwnParameters.checkFixed(this, typical, task.fixed());
        return List.of(withFixedDynamics(typical, task.fixed()));
    }

    /** A correlation that is not fixed moves just enough to be possible beside those that are. */
    private static BergomiTwoFactor withFixedDynamics(BergomiTwoFactor typical, Map<String, Double> fixed) {
        double rho12 = fixed.getOrDefault("rho12", typical.rho12());
        double first = fixed.getOrDefault("rhoSpot1", typical.rhoSpot1());
        double second = fixed.getOrDefault("rhoSpot2", typical.rhoSpot2());
        if (!fixed.containsKey("rhoSpot2")) {
            second = PartialCorrelation.nearestThird(rho12, first, second);
        } else if (!fixed.containsKey("rhoSpot1")) {
            first = PartialCorrelation.nearestThird(rho12, second, first);
        } else if (!fixed.containsKey("rho12")) {
            rho12 = PartialCorrelation.nearestThird(first, second, rho12);
        }
        try {
            return new BergomiTwoFactor(
                    typical.forwardVariances(),
                    typical.nu(),
                    fixed.getOrDefault("theta", typical.theta()),
                    typical.k1(),
                    typical.k2(),
                    rho12,
                    first,
                    second);
        } catch (InvalidInput refused) {
            throw new InvalidInput(
                    CalibrationTask.pointerTo(refused.pointer()), Objects.requireNonNull(refused.getMessage()));
        }
    }

    @Override
    public Parametrisation parametrisation(CalibrationTask task, AssetModel template) {
        List<IndexExpiry> futures = task.volatilityIndex().expiries();
        Map<String, Double> held = new HashMap<>(task.fixed());
        for (ModelParameter parameter : template.parameters()) {
            if (futures.isEmpty() && SEARCHED_WITH_INDEX.contains(parameter.name())) {
                held.putIfAbsent(parameter.name(), parameter.value());
            }
        }
        OwnParameters dynamics = new OwnParameters(this, template, held);
        CurveSegments segments = CurveSegments.of(task, ((BergomiTwoFactor) template).forwardVariances());
        CurveBlocks blocks = new CurveBlocks(
                segments,
                segment -> firstWindow(futures, segment == 0 ? 0 : segments.end(segment - 1), segments.end(segment)));
        return new BergomiParametrisation(template, dynamics, segments, blocks, true);
    }

    /** The first future whose window holds the middle of a segment. */
    private static int firstWindow(List<IndexExpiry> futures, double from, double to) {
        double middle = (from + to) / 2;
        return IntStream.range(0, futures.size())
                .filter(i -> futures.get(i).years() <= middle
                        && middle <= futures.get(i).endYears())
                .findFirst()
                .orElse(CurveBlocks.NO_BLOCK);
    }
}
