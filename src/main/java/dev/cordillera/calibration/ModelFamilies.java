package dev.cordillera.calibration;

import dev.cordillera.calibration.forward.ForwardVarianceFamily;
import dev.cordillera.calibration.parametric.BatesFamily;
import dev.cordillera.calibration.parametric.BlackScholesFamily;
import dev.cordillera.calibration.parametric.HestonFamily;
import dev.cordillera.calibration.parametric.LognormalVarianceFamilies;
import dev.cordillera.calibration.parametric.MertonFamily;
import dev.cordillera.calibration.parametric.SteppedHestonFamily;
import dev.cordillera.calibration.parametric.ThreeHalvesFamily;
import dev.cordillera.calibration.parametric.VarianceGammaFamily;
import dev.cordillera.calibration.parametric.VgSatoFamily;
import dev.cordillera.failure.InvalidInput;
import java.util.List;
import java.util.function.Predicate;

/** The registry of every model family that can be calibrated. */
public final class ModelFamilies {
    private static final List<ModelFamily> ALL = List.of(
            new BlackScholesFamily(),
            new MertonFamily(),
            new HestonFamily(),
            new SteppedHestonFamily(),
            new BatesFamily(),
            new ThreeHalvesFamily(),
            LognormalVarianceFamilies.LOG_OU,
            LognormalVarianceFamilies.BERGOMI,
            LognormalVarianceFamilies.BERGOMI_TWO_FACTOR,
            LognormalVarianceFamilies.HULL_WHITE,
            LognormalVarianceFamilies.SABR,
            new VarianceGammaFamily(),
            new VgSatoFamily(),
            new ForwardVarianceFamily(),
            new LocalVolatilityFamily());

    private ModelFamilies() {}

    /** What a request may give as its family. */
    public static List<String> names() {
        return names(family -> true);
    }

    static List<String> names(Predicate<ModelFamily> chosen) {
        return ALL.stream().filter(chosen).map(ModelFamily::name).toList();
    }

    public static ModelFamily named(String name) {
        return ALL.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInput("/family", "must be one of " + String.join(", ", names()) + ", was " + name));
    }
}
