package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.VarianceGamma;
import dev.cordillera.model.variancegamma.VarianceGammaLaw;
import java.util.List;
import java.util.stream.DoubleStream;

/** Variance Gamma. Its skew fades like one over the expiry, so it fits one expiry far better than a surface. */
public final class VarianceGammaFamily implements ModelFamily {
    static final List<ParameterSearchRange> RANGES = List.of(
            ParameterSearchRange.positive("sigma", 1e-3, 4),
            ParameterSearchRange.positive("nu", 1e-4, 50),
            ParameterSearchRange.linear("theta", -8, 8));

    @Override
    public String name() {
        return "VARIANCE_GAMMA";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return RANGES;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        SmileLevelAndSkew smile = SmileLevelAndSkew.ofMiddleExpiry(task.sheet());
        return DoubleStream.of(0.5, 2, 0.02)
                .<AssetModel>mapToObj(share -> guess(smile, share * smile.years(), 1))
                .toList();
    }

    /**
     * Takes theta from the skew, which is about {@code theta nu / (2 volatility T)}.
     *
     * @param scale {@code E exp(scale X)} must also be finite, which may need a lower nu
     */
    static VarianceGamma guess(SmileLevelAndSkew smile, double nu, double scale) {
        double maxTheta = Math.min(smile.volatility() * Math.sqrt(0.5 / nu), 4);
        double theta =
                Math.min(Math.max(2 * smile.skew() * smile.volatility() * smile.years() / nu, -maxTheta), maxTheta);
        double sigma = Math.sqrt(smile.variance() - theta * theta * nu);
        VarianceGammaLaw law = new VarianceGammaLaw(sigma, nu, theta);
        double maxNu = Math.min(law.largestNu(), law.scaled(scale).largestNu());
        return new VarianceGamma(sigma, Math.min(nu, Math.min(maxNu / 2, 20)), theta);
    }
}
