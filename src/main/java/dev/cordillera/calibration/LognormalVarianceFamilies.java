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

/** The search ranges and initial guesses of the four models whose variance is lognormal. */
final class LognormalVarianceFamilies {
    private static final Range KAPPA = Range.positive("kappa", 0.01, 50);
    private static final Range SIGMA = Range.positive("sigma", 0.01, 20);
    private static final Range RHO = Range.linear("rho", -0.99, 0.99);
    /** With more expiries than this, neighbours share a forward variance. */
    private static final int MAX_CURVE_SEGMENTS = 60;
    /** At 1 the mixing formula is exact, and variance products have a price. */
    private static final double DEFAULT_BETA = 1;

    static final Family LOG_OU = new MixingFamily(
            "LOG_OU", List.of(variance("v0"), KAPPA, variance("theta"), SIGMA, RHO), LognormalVarianceFamilies::logOu);

    static final Family BERGOMI = new MixingFamily(
            "BERGOMI",
            List.of(variance("forwardVariances/*/variance"), KAPPA, SIGMA, RHO),
            LognormalVarianceFamilies::bergomi);

    static final Family HULL_WHITE = new MixingFamily(
            "HULL_WHITE",
            List.of(variance("v0"), Range.linear("mu", -20, 20), SIGMA, RHO),
            LognormalVarianceFamilies::hullWhite);

    static final Family SABR = new MixingFamily(
            "SABR",
            List.of(Range.positive("alpha", 1e-9, 1e12), Range.positive("nu", 0.005, 10), RHO),
            LognormalVarianceFamilies::sabr);

    /** The lower bound of every variance, in the search and in the guesses. */
    private static final double MIN_VARIANCE = 1e-5;

    /** The upper bound: a volatility of 500%. */
    private static final double MAX_VARIANCE = 25;

    private LognormalVarianceFamilies() {}

    private static Range variance(String name) {
        return Range.positive(name, MIN_VARIANCE, MAX_VARIANCE);
    }

    private static List<AssetModel> logOu(FitTask task) {
        double near = atTheMoneyVariance(task.sheet().first());
        double far = atTheMoneyVariance(task.sheet().last());
        return List.of(new LogOu(near, 2, far, 2, -0.6), new LogOu(near, 8, far, 4, 0));
    }

    private static List<AssetModel> bergomi(FitTask task) {
        List<QuoteSlice> slices = task.sheet().slices();
        int segments = Math.min(slices.size(), MAX_CURVE_SEGMENTS);
        List<ForwardVariance> curve = new ArrayList<>();
        double years = 0;
        double total = 0;
        for (int i = 1; i <= segments; i++) {
            QuoteSlice slice = slices.get(i * slices.size() / segments - 1);
            double level = atTheMoneyVariance(slice);
            double forward = (level * slice.years() - total) / (slice.years() - years);
            curve.add(new ForwardVariance(slice.years(), Math.min(Math.max(forward, level / 4), MAX_VARIANCE)));
            years = slice.years();
            total = level * years;
        }
        return List.of(new Bergomi(curve, 2, 2, -0.6));
    }

    private static List<AssetModel> hullWhite(FitTask task) {
        double near = atTheMoneyVariance(task.sheet().first());
        return List.of(new HullWhite(near, 0, 1, -0.6), new HullWhite(near, 0, 2, 0));
    }

    /** A fixed beta that is out of range is refused later, with the other fixed parameters. */
    private static List<AssetModel> sabr(FitTask task) {
        double fixed = task.fixed().getOrDefault("beta", DEFAULT_BETA);
        double beta = fixed >= 0 && fixed <= 1 ? fixed : DEFAULT_BETA;
        double alpha = Math.sqrt(atTheMoneyVariance(task.sheet().first()))
                * FastMath.pow(task.asset().spot(), 1 - beta);
        return List.of(new Sabr(alpha, beta, 0.5, -0.6), new Sabr(alpha, beta, 3, -0.6), new Sabr(alpha, beta, 1, 0));
    }

    private static double atTheMoneyVariance(QuoteSlice slice) {
        double volatility = slice.roughVolatility(slice.forward());
        return Math.min(Math.max(volatility * volatility, MIN_VARIANCE), MAX_VARIANCE);
    }
}
