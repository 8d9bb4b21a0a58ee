package dev.cordillera.contract.payoff;

import dev.cordillera.paths.Control;
import dev.cordillera.paths.Scoring;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A Himalaya with removals to come.
 *
 * @param lockedSum the sum of the clamped returns locked so far
 * @param performances those of the assets that remain, in the order that breaks ties
 */
public record HimalayaPayoff(HimalayaRule rule, double lockedSum, Performances performances) implements BasketPayoff {
    @Override
    public OptionalDouble known() {
        if (rule.participation() == 0) {
            return OptionalDouble.of(0);
        }
        return rule.global().pinned(rule.reach(lockedSum, performances.years().length)).stream()
                .map(amount -> rule.participation() * amount)
                .findAny();
    }

    /** Which asset is removed changes what is left for later periods. */
    @Override
    public boolean jumps() {
        return performances.years().length > 1;
    }

    /** If every asset is removed in the end, the returns that are locked are the gains from holding each until then. */
    @Override
    public Growth growth() {
        if (capped()) {
            return Growth.withoutParity(Growth.BOUNDED);
        }
        return performances.years().length == performances.assets()
                ? new Growth(1, rule.participation(), Growth.BOUNDED)
                : Growth.withoutParity(1);
    }

    private boolean capped() {
        return Double.isFinite(Math.min(rule.local().cap(), rule.global().cap()));
    }

    @Override
    public double settledPart() {
        return lockedSum;
    }

    @Override
    public Scoring scoring() {
        return new Scoring(
                List.of(capped() ? Control.HEDGE : Control.SHARED_TAIL, Control.HEDGE),
                List.of(),
                rule.global().kink(rule.participation()),
                () -> new HimalayaTally(this));
    }
}
