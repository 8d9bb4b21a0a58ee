package dev.cordillera.calibration;

import dev.cordillera.market.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Bergomi;
import dev.cordillera.model.ForwardVariance;
import dev.cordillera.model.HullWhite;
import dev.cordillera.model.LogOu;
import dev.cordillera.model.Sabr;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** The boxes and guesses of the four models whose variance is lognormal. */
final class LognormalVarianceFamilies {
    private static final Range SPEED = Range.positive("kappa", 0.01, 50);
    private static final Range SIGMA = Range.positive("sigma", 0.01, 20);
    private static final Range RHO = Range.linear("rho", -0.99, 0.99);
    /** With more expiries than this, neighbours share a forward variance. */
    private static final int MOST_STRETCHES = 60;
    /** At 1 the mixing formula is exact, and variance products have a price. */
    private static final double DEFAULT_BETA = 1;

    static final Family LOG_OU = new MixingFamily(
            "LOG_OU", List.of(variance("v0"), SPEED, variance("theta"), SIGMA, RHO), LognormalVarianceFamilies::logOu);

    static final Family BERGOMI = new MixingFamily(
            "BERGOMI",
            List.of(variance("forwardVariances/*/variance"), SPEED, SIGMA, RHO),
            LognormalVarianceFamilies::bergomi);

    static final Family HULL_WHITE = new MixingFamily(
            "HULL_WHITE",
            List.of(variance("v0"), Range.linear("mu", -20, 20), SIGMA, RHO),
            LognormalVarianceFamilies::hullWhite);

    static final Family SABR = new MixingFamily(
            "SABR",
            List.of(Range.positive("alpha", 1e-9, 1e12), Range.positive("nu", 0.005, 10), RHO),
            LognormalVarianceFamilies::sabr);

    private LognormalVarianceFamilies() {}

    private static Range variance(String name) {
        return Range.positive(name, 1e-5, 25);
    }

    private static List<AssetModel> logOu(FitTask task) {
        double near = atTheMoney(task.sheet().first());
        double far = atTheMoney(task.sheet().last());
        return List.of(new LogOu(near, 2, far, 2, -0.6), new LogOu(near, 8, far, 4, 0));
    }

    private static List<AssetModel> bergomi(FitTask task) {
        List<QuoteSlice> slices = task.sheet().slices();
        int stretches = Math.min(slices.size(), MOST_STRETCHES);
        List<ForwardVariance> curve = new ArrayList<>();
        double years = 0;
        double total = 0;
        for (int i = 1; i <= stretches; i++) {
            QuoteSlice slice = slices.get(i * slices.size() / stretches - 1);
            double level = atTheMoney(slice);
            double forward = (level * slice.years() - total) / (slice.years() - years);
            curve.add(new ForwardVariance(slice.years(), Math.min(Math.max(forward, level / 4), 25)));
            years = slice.years();
            total = level * years;
        }
        return List.of(new Bergomi(curve, 2, 2, -0.6));
    }

    private static List<AssetModel> hullWhite(FitTask task) {
        double near = atTheMoney(task.sheet().first());
        return List.of(new HullWhite(near, 0, 1, -0.6), new HullWhite(near, 0, 2, 0));
    }

    /** A fixed beta that is out of range is refused later, with the other fixed parameters. */
    private static List<AssetModel> sabr(FitTask task) {
        double fixed = task.fixed().getOrDefault("beta", DEFAULT_BETA);
        double beta = fixed >= 0 && fixed <= 1 ? fixed : DEFAULT_BETA;
        double alpha = Math.sqrt(atTheMoney(task.sheet().first()))
                * FastMath.pow(task.asset().spot(), 1 - beta);
        return List.of(new Sabr(alpha, beta, 0.5, -0.6), new Sabr(alpha, beta, 3, -0.6), new Sabr(alpha, beta, 1, 0));
    }

    private static double atTheMoney(QuoteSlice slice) {
        double volatility = slice.roughVolatility(slice.forward());
        return Math.min(Math.max(volatility * volatility, 1e-5), 25);
    }
}
