package dev.cordillera.contract;

import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.market.Underlying;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A contract with its past fixed: it pays {@code units} times the payoff.
 *
 * @param assets the assets that the payoff still depends on, in the order it numbers them
 * @param units currency per unit of payoff, for a long position
 * @param scale the size of the contract in currency, which default tolerances are a fraction of
 * @param restrike the payoff at another strike, in the unit of the contract's own and with the units held; only
 *     contracts with a {@link Contract#strikeUnit} use it
 */
public record ResolvedContract(
        Payoff payoff,
        List<Underlying> assets,
        double units,
        double scale,
        DoubleFunction<Payoff> restrike,
        ContractProgress progress) {
    /** A claim on a notional amount, which is also its scale. */
    public static ResolvedContract onNotional(
            double notional,
            double strike,
            DoubleFunction<Payoff> payoff,
            List<Underlying> assets,
            ContractProgress progress) {
        return new ResolvedContract(payoff.apply(strike), assets, notional, notional, payoff, progress);
    }
}
