package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Heston;
import java.util.List;

/** Fits Heston with a constant theta. The Feller condition is not imposed: market fits seldom meet it. */
public final class HestonFamily implements ModelFamily {
    static final List<ParameterSearchRange> RANGES = List.of(
            ParameterSearchRange.positive("v0", 1e-6, 20),
            ParameterSearchRange.positive("kappa", 1e-3, 100),
            ParameterSearchRange.positive("theta", 1e-6, 20),
            ParameterSearchRange.positive("sigma", 1e-3, 30),
            ParameterSearchRange.linear("rho", -0.999, 0.999));

    @Override
    public String name() {
        return "HESTON";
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
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        QuoteSheet sheet = task.sheet();
        return List.of(guess(sheet, 2, 0.6), guess(sheet, 10, 0.4), guess(sheet, 0.3, 0.8));
    }

    /**
     * Takes v0 and theta from the at-the-money variances of the first and last expiries, and sigma from the middle
     * expiry's skew, which is about {@code rho sigma / (4 volatility (1 + kappa T / 3))}.
     *
     * @param correlation the absolute value of rho; a weak skew gives a smaller one
     */
    static Heston guess(QuoteSheet sheet, double kappa, double correlation) {
        SmileLevelAndSkew smile = SmileLevelAndSkew.ofMiddleExpiry(sheet);
        double rhoSigma = 4 * smile.volatility() * smile.skew() * (1 + kappa * smile.years() / 3);
        double sigma = Math.min(Math.max(Math.abs(rhoSigma) / correlation, 2 * smile.volatility()), 10);
        double rho = Math.min(Math.max(rhoSigma / sigma, -correlation), correlation);
        return new Heston(
                SmileLevelAndSkew.of(sheet.first()).variance(),
                kappa,
                SmileLevelAndSkew.of(sheet.last()).variance(),
                sigma,
                rho,
                null);
    }
}
