package dev.cordillera.pricing.fourier;

import dev.cordillera.math.Execution;
import dev.cordillera.model.dynamics.CharacteristicFunction;
import java.util.List;

/** Lewis's integrand for one model and period, expanded on panels once and then reused for any strikes. Immutable. */
public final class LewisQuadrature {
    /** The panels are refined to an error this many times below the target. */
    private static final double SUBDIVISION_ERROR_DIVISOR = 2;

    /** Trailing panels are dropped while the tail stays this many times below the target. */
    private static final double TAIL_ERROR_DIVISOR = 4;

    private final LewisIntegrand integrand;
    private final List<PanelExpansion> expansions;
    private final double target;
    private final Execution execution;

    /**
     * Chooses the panels for options on {@code M(expiry) / M(start)}, where M is the asset over its forward.
     *
     * @param target the error wanted at the forward; at other strikes it scales with their square root
     */
    public LewisQuadrature(
            CharacteristicFunction characteristic, double start, double expiry, double target, Execution execution) {
        this.integrand = new LewisIntegrand(characteristic, start, expiry);
        this.expansions = PanelExpansion.trimmed(
                AdaptivePanelSubdivision.of(integrand, target / SUBDIVISION_ERROR_DIVISOR, execution),
                target / TAIL_ERROR_DIVISOR);
        this.target = target;
        this.execution = execution;
    }

    /** How many panels each strike is integrated over. */
    public int panelCount() {
        return expansions.size();
    }

    /** Prices at strikes given as fractions of the forward, by FFT where that is faster. The array is not copied. */
    public SlicePrices prices(double[] strikes) {
        return CarrMadanFft.price(integrand, expansions, strikes, target, execution)
                .orElseGet(() -> byPanels(strikes));
    }

    private SlicePrices byPanels(double[] strikes) {
        double[] corrections = VectorisedFilonSums.of(
                FourierSlice.panels(expansions), FilonStrikeWeights.concatenateSeries(expansions), strikes, execution);
        return new SlicePrices(
                strikes, integrand.controlDeviation(), corrections, PanelExpansion.totalError(expansions));
    }
}
