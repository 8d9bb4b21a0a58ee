package dev.cordillera.contract.mountain;

import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PreparedPayoff;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A Himalaya with removals to come.
 *
 * @param lockedSum the sum of the clamped returns locked so far
 * @param performances those of the assets that remain, in the order that breaks ties
 */
public record HimalayaPayoff(HimalayaFormula formula, double lockedSum, Performances performances)
        implements BasketPayoff {
    @Override
    public OptionalDouble knownAmount() {
        if (formula.participation() == 0) {
            return OptionalDouble.of(0);
        }
        return formula.global().pinned(formula.reach(lockedSum, performances.years().length)).stream()
                .map(amount -> formula.participation() * amount)
                .findAny();
    }

    /** Which asset is removed changes what is left for later periods. */
    @Override
    public boolean discontinuous() {
        return performances.years().length > 1;
    }

    /** If every asset is removed in the end, the returns that are locked are the gains from holding each until then. */
    @Override
    public Growth growth() {
        if (capped()) {
            return Growth.withoutParity(Growth.BOUNDED);
        }
        return performances.years().length == performances.assets()
                ? new Growth(1, formula.participation(), Growth.BOUNDED)
                : Growth.withoutParity(1);
    }

    private boolean capped() {
        return Double.isFinite(Math.min(formula.local().cap(), formula.global().cap()));
    }

    @Override
    public double settledPart() {
        return lockedSum;
    }

    @Override
    public PreparedPayoff scoring() {
        return new PreparedPayoff(
                List.of(capped() ? ControlVariateKind.HEDGE : ControlVariateKind.SHARED_TAIL, ControlVariateKind.HEDGE),
                List.of(),
                formula.global().kink(formula.participation()),
                () -> new HimalayaAccumulator(this));
    }
}
