package dev.cordillera.calibration;

import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Heston;
import dev.cordillera.model.ThreeHalves;
import java.util.List;

/** The 3/2 model with one theta. The search steps back from parameters for which the price is not a martingale. */
final class ThreeHalvesFamily implements Family {
    @Override
    public String name() {
        return "THREE_HALVES";
    }

    @Override
    public List<Range> box() {
        return List.of(
                Range.positive("v0", 1e-6, 20),
                Range.positive("kappa", 1e-2, 1000),
                Range.positive("theta", 1e-6, 20),
                Range.positive("sigma", 1e-2, 100),
                Range.linear("rho", -0.999, 0.999));
    }

    @Override
    public List<AssetModel> guesses(FitTask task) {
        return List.of(
                like(HestonFamily.guess(task.sheet(), 2, 0.7)),
                like(HestonFamily.guess(task.sheet(), 8, 0.85)),
                like(HestonFamily.guess(task.sheet(), 0.5, 0.5)));
    }

    /** Matches Heston's drift and noise at a typical variance, and its long-run mean. */
    private static ThreeHalves like(Heston heston) {
        double variance = Math.max(Math.sqrt(heston.v0() * heston.theta()), 1e-6);
        double kappa = Math.min(heston.kappa() / variance, 1000);
        double sigma = Math.min(heston.sigma() / variance, 100);
        double theta = Math.min(heston.theta() * (1 + sigma * sigma / (2 * kappa)), 20);
        return new ThreeHalves(heston.v0(), kappa, theta, sigma, Math.min(heston.rho(), sigma / 2), null);
    }
}
