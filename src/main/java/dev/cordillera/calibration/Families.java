package dev.cordillera.calibration;

import dev.cordillera.failure.InvalidInput;
import java.util.List;

/** The registry of every model family that can be calibrated. */
public final class Families {
    private static final List<Family> ALL = List.of(
            new BlackScholesFamily(),
            new MertonFamily(),
            new HestonFamily(),
            new SteppedHestonFamily(),
            new BatesFamily(),
            new ThreeHalvesFamily(),
            LognormalVarianceFamilies.LOG_OU,
            LognormalVarianceFamilies.BERGOMI,
            LognormalVarianceFamilies.HULL_WHITE,
            LognormalVarianceFamilies.SABR,
            new VarianceGammaFamily(),
            new VgSatoFamily(),
            new ForwardVarianceFamily());

    private Families() {}

    /** What a request may give as its family. */
    public static List<String> names() {
        return ALL.stream().map(Family::name).toList();
    }

    static Family named(String name) {
        return ALL.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInput("/family", "must be one of " + String.join(", ", names()) + ", was " + name));
    }
}
