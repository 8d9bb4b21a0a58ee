package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Merton;
import java.util.List;
import java.util.stream.Stream;

/** Merton's jump diffusion. Rare large jumps and frequent small ones give separate minima, so each guess is tried. */
public final class MertonFamily implements ModelFamily {
    static final List<ParameterSearchRange> JUMP_RANGES = List.of(
            ParameterSearchRange.positive("jumpIntensity", 1e-4, 200),
            ParameterSearchRange.linear("jumpMean", -2, 2),
            ParameterSearchRange.positive("jumpVolatility", 1e-3, 2));

    @Override
    public String name() {
        return "MERTON";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return Stream.concat(Stream.of(ParameterSearchRange.positive("volatility", 5e-3, 4)), JUMP_RANGES.stream())
                .toList();
    }

    @Override
    public boolean hasManyMinima() {
        return true;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        SmileLevelAndSkew smile = SmileLevelAndSkew.ofMiddleExpiry(task.sheet());
        return List.of(guess(smile, 0.7, 0.5), guess(smile, 5, 0.5), guess(smile, 0.1, 0.3));
    }

    /**
     * A guess whose mean jump has the sign of the skew.
     *
     * @param jumpVarianceShare the fraction of the total variance that comes from jumps
     */
    static Merton guess(SmileLevelAndSkew smile, double intensity, double jumpVarianceShare) {
        double size = Math.min(smile.volatility() * Math.sqrt(jumpVarianceShare / (2 * intensity)), 0.7);
        return new Merton(
                smile.volatility() * Math.sqrt(1 - jumpVarianceShare),
                intensity,
                Math.copySign(size, smile.skew()),
                size);
    }
}
