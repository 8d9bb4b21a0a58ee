package dev.cordillera.calibration;

import dev.cordillera.model.AssetModel;
import dev.cordillera.model.VarianceGamma;
import dev.cordillera.model.gamma.GammaLaw;
import java.util.List;
import java.util.stream.DoubleStream;

/** Variance Gamma. Its skew fades like one over the expiry, so it fits one expiry far better than a surface. */
final class VarianceGammaFamily implements Family {
    static final List<Range> BOX =
            List.of(Range.positive("sigma", 1e-3, 4), Range.positive("nu", 1e-4, 50), Range.linear("theta", -8, 8));

    @Override
    public String name() {
        return "VARIANCE_GAMMA";
    }

    @Override
    public List<Range> box() {
        return BOX;
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        SmileShape smile = SmileShape.ofMiddleExpiry(task.sheet());
        return DoubleStream.of(0.5, 2, 0.02)
                .<AssetModel>mapToObj(share -> guess(smile, share * smile.years(), 1))
                .toList();
    }

    /**
     * Takes theta from the skew, which is about {@code theta nu / (2 volatility T)}.
     *
     * @param scale {@code E exp(scale X)} must also be finite, which may need a lower nu
     */
    static VarianceGamma guess(SmileShape smile, double nu, double scale) {
        double maxTheta = Math.min(smile.volatility() * Math.sqrt(0.5 / nu), 4);
        double theta =
                Math.min(Math.max(2 * smile.skew() * smile.volatility() * smile.years() / nu, -maxTheta), maxTheta);
        double sigma = Math.sqrt(smile.variance() - theta * theta * nu);
        GammaLaw law = new GammaLaw(sigma, nu, theta);
        double maxNu = Math.min(law.largestNu(), law.scaled(scale).largestNu());
        return new VarianceGamma(sigma, Math.min(nu, Math.min(maxNu / 2, 20)), theta);
    }
}
