package dev.cordillera.pricing.fourier;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.List;

/** One model's transform over one period, resolved once so that it can price any strikes that come later. Immutable. */
public final class ResolvedTransform {
    private final LewisIntegrand integrand;
    private final List<Expansion> expansions;
    private final double target;
    private final Execution execution;

    /**
     * Resolves the transform of {@code M(expiry) / M(start)}.
     *
     * @param target the error wanted at the forward; at other strikes it goes as their square root
     */
    public ResolvedTransform(
            CharacteristicFunction law, double start, double expiry, double target, Execution execution) {
        this.integrand = new LewisIntegrand(law, start, expiry);
        this.expansions = Expansion.trimmed(Subdivision.of(integrand, target / 2, execution), target / 4);
        this.target = target;
        this.execution = execution;
    }

    /** How many panels each strike is integrated over. */
    public int panels() {
        return expansions.size();
    }

    /** Prices at fractions of the forward, by FFT where that pays. The result keeps the array. */
    public SlicePrices prices(double[] strikes) {
        return CarrMadan.price(integrand, expansions, strikes, target, execution)
                .orElseGet(() -> byPanels(strikes));
    }

    private SlicePrices byPanels(double[] strikes) {
        double[] corrections =
                StrikeSums.of(FourierSlice.panels(expansions), StrikeFactors.joined(expansions), strikes, execution);
        return new SlicePrices(strikes, integrand.deviation(), corrections, Expansion.totalError(expansions));
    }
}
