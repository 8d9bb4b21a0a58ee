package dev.cordillera.calibration.parametric;

import dev.cordillera.calibration.CalibrationTask;
import dev.cordillera.calibration.ModelFamily;
import dev.cordillera.calibration.leastsquares.ParameterSearchRange;
import dev.cordillera.market.quotes.QuoteSheet;
import dev.cordillera.model.AssetModel;
import dev.cordillera.model.Bates;
import dev.cordillera.model.Heston;
import dev.cordillera.model.Merton;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fits Bates with a constant theta. Stochastic variance and jumps can each explain a skew, which gives several local
 * minima, so every initial guess is tried.
 */
public final class BatesFamily implements ModelFamily {
    @Override
    public String name() {
        return "BATES";
    }

    @Override
    public List<ParameterSearchRange> parameterRanges() {
        return Stream.concat(HestonFamily.RANGES.stream(), MertonFamily.JUMP_RANGES.stream())
                .toList();
    }

    @Override
    public boolean hasManyMinima() {
        return true;
    }

    @Override
    public boolean fitsVolatilityIndex() {
        return true;
    }

    @Override
    public List<AssetModel> initialGuesses(CalibrationTask task) {
        QuoteSheet sheet = task.sheet();
        return List.of(guess(sheet, 2, 0.5, 0.2), guess(sheet, 5, 0.05, 0.15), guess(sheet, 1, 4, 0.4));
    }

    private static Bates guess(QuoteSheet sheet, double kappa, double intensity, double jumpVarianceShare) {
        Heston heston = HestonFamily.guess(sheet, kappa, 0.6);
        Merton merton = MertonFamily.guess(SmileLevelAndSkew.ofMiddleExpiry(sheet), intensity, jumpVarianceShare);
        return new Bates(
                heston.v0() * (1 - jumpVarianceShare),
                kappa,
                heston.theta() * (1 - jumpVarianceShare),
                heston.sigma() * (1 - jumpVarianceShare),
                heston.rho(),
                null,
                intensity,
                merton.jumpMean(),
                merton.jumpVolatility());
    }
}
