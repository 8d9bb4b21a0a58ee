package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.curve.BergomiFamily;
import dev.cordillera.calibration.curve.BergomiTwoFactorFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.market.quotes.QuoteSlice;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.HullWhite;
import dev.cordillera.model.LogOu;
import dev.cordillera.model.Sabr;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.FastMath;

/** The search ranges and initial guesses of the models whose variance is lognormal. */
public final class LognormalVarianceFamilies {
    private static final ParameterSearchRange KAPPA = ParameterSearchRange.positive("kappa", 0.01, 50);
    private static final ParameterSearchRange SIGMA = ParameterSearchRange.positive("sigma", 0.01, 20);
    private static final ParameterSearchRange RHO = ParameterSearchRange.linear("rho", -0.99, 0.99);
    /** At 1 the mixing formula is exact, and variance products have a price. */
    private static final double DEFAULT_BETA = 1;

    public static final ModelFamily LOG_OU = family(
            "LOG_OU", List.of(variance("v0"), KAPPA, variance("theta"), SIGMA, RHO), LognormalVarianceFamilies::logOu);

    public static final ModelFamily BERGOMI = new MixingFormulaFamily(new BergomiFamily(List.of(KAPPA, SIGMA, RHO)));
    public static final ModelFamily BERGOMI_TWO_FACTOR = new MixingFormulaFamily(new BergomiTwoFactorFamily());
    public static final ModelFamily HULL_WHITE = family(
            "HULL_WHITE",
            List.of(variance("v0"), ParameterSearchRange.linear("mu", -20, 20), SIGMA, RHO),
            LognormalVarianceFamilies::hullWhite);

    public static final ModelFamily SABR = family(
            "SABR",
            List.of(
                    ParameterSearchRange.positive("alpha", 1e-9, 1e12),
                    ParameterSearchRange.positive("nu", 0.005, 10),
                    RHO),
            LognormalVarianceFamilies::sabr);

    /** The lower bound of every variance, in the search and in the guesses. */
    private static final double MIN_VARIANCE = 1e-5;

    /** The upper bound: a volatility of 500%. */
    private static final double MAX_VARIANCE = 25;

    private LognormalVarianceFamilies() {}

    private static ModelFamily family(
            String name, List<ParameterSearchRange> ranges, Function<CalibrationTask, List<AssetModel>> guesses) {
        return new MixingFormulaFamily(new RangesAndGuesses(name, ranges, guesses));
    }

    private record RangesAndGuesses(
            String name,
            List<ParameterSearchRange> parameterRanges,
            Function<CalibrationTask, List<AssetModel>> guesses)
            implements ModelFamily {
        @Override
        public List<AssetModel> initialGuesses(CalibrationTask task) {
            return guesses.apply(task);
        }
    }

    private static ParameterSearchRange variance(String name) {
        return ParameterSearchRange.positive(name, MIN_VARIANCE, MAX_VARIANCE);
    }

    private static List<AssetModel> logOu(CalibrationTask task) {
        double near = atTheMoneyVariance(task.sheet().first());
        double far = atTheMoneyVariance(task.sheet().last());
        return List.of(new LogOu(near, 2, far, 2, -0.6), new LogOu(near, 8, far, 4, 0));
    }

    private static List<AssetModel> hullWhite(CalibrationTask task) {
        double near = atTheMoneyVariance(task.sheet().first());
        return List.of(new HullWhite(near, 0, 1, -0.6), new HullWhite(near, 0, 2, 0));
    }

    /** A fixed beta that is out of range is refused later, with the other fixed parameters. */
    private static List<AssetModel> sabr(CalibrationTask task) {
        double fixed = task.fixed().getOrDefault("beta", DEFAULT_BETA);
        double beta = fixed >= 0 && fixed <= 1 ? fixed : DEFAULT_BETA;
        double alpha = Math.sqrt(atTheMoneyVariance(task.sheet().first()))
                * FastMath.pow(task.asset().spot(), 1 - beta);
        return List.of(new Sabr(alpha, beta, 0.5, -0.6), new Sabr(alpha, beta, 3, -0.6), new Sabr(alpha, beta, 1, 0));
    }

    private static double atTheMoneyVariance(QuoteSlice slice) {
        double volatility = slice.interpolatedVolatility(slice.forward());
        return Math.min(Math.max(volatility * volatility, MIN_VARIANCE), MAX_VARIANCE);
    }
}
