package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.VgSato;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The Sato process of Variance Gamma. With one expiry gamma is not determined, and should be held fixed. */
public final class VgSatoFamily implements ModelFamily {
    @Override
    public String name() {
        return "VG_SATO";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return Stream.concat(
                        VarianceGammaFamily.RANGES.stream(), Stream.of(ParameterSearchRange.linear("gamma", 0.02, 1.5)))
                .toList();
    }

    /**
     * Starts at gamma = 1/2, where volatility is the same at every expiry and the skew decays like {@code 1 / sqrt(T)}.
     */
    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        SmileLevelAndSkew smile = SmileLevelAndSkew.ofMiddleExpiry(task.sheet());
        SmileLevelAndSkew oneYear =
                new SmileLevelAndSkew(1, smile.volatility(), smile.skew() * Math.sqrt(smile.years()));
        double scale = Math.sqrt(task.sheet().last().years());
        return DoubleStream.of(0.5, 2, 0.02)
                .mapToObj(nu -> VarianceGammaFamily.guess(oneYear, nu, scale))
                .<AssetModel>map(law -> new VgSato(law.sigma(), law.nu(), law.theta(), 0.5))
                .toList();
    }
}
