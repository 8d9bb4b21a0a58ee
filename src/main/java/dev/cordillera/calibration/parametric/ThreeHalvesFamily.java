package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ThreeHalves;
import java.util.List;

/** Fits the 3/2 model with a constant theta. Parameters for which the price is not a martingale are infeasible. */
public final class ThreeHalvesFamily implements ModelFamily {
    /** This and the next three bound both the search and the guesses. */
    private static final double MIN_VARIANCE = 1e-6;

    private static final double MAX_VARIANCE = 20;
    private static final double MAX_KAPPA = 1000;
    private static final double MAX_SIGMA = 100;

    @Override
    public String name() {
        return "THREE_HALVES";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return List.of(
                ParameterSearchRange.positive("v0", MIN_VARIANCE, MAX_VARIANCE),
                ParameterSearchRange.positive("kappa", 1e-2, MAX_KAPPA),
                ParameterSearchRange.positive("theta", MIN_VARIANCE, MAX_VARIANCE),
                ParameterSearchRange.positive("sigma", 1e-2, MAX_SIGMA),
                ParameterSearchRange.linear("rho", -0.999, 0.999));
    }

    @Override
    public boolean fitsVolatilityIndex() {
        return true;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        return List.of(
                fromHeston(HestonFamily.guess(task.sheet(), 2, 0.7)),
                fromHeston(HestonFamily.guess(task.sheet(), 8, 0.85)),
                fromHeston(HestonFamily.guess(task.sheet(), 0.5, 0.5)));
    }

    /** Matches Heston's mean reversion and volatility of variance at a typical variance, and its long-run mean. */
    private static ThreeHalves fromHeston(Heston heston) {
        double variance = Math.max(Math.sqrt(heston.v0() * heston.theta()), MIN_VARIANCE);
        double kappa = Math.min(heston.kappa() / variance, MAX_KAPPA);
        double sigma = Math.min(heston.sigma() / variance, MAX_SIGMA);
        double theta = Math.min(heston.theta() * (1 + sigma * sigma / (2 * kappa)), MAX_VARIANCE);
        return new ThreeHalves(heston.v0(), kappa, theta, sigma, Math.min(heston.rho(), sigma / 2), null);
    }
}
