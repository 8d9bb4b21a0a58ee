package dev.cordillera.contract;

import dev.cordillera.market.Underlying;
import dev.cordillera.payoff.Payment;
import dev.cordillera.payoff.Payoff;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A contract with its past fixed: it pays {@code units} times the payoff.
 *
 * @param assets the assets that the payoff still depends on, in the order it numbers them
 * @param units currency per unit of payoff, for a long position
 * @param scale the size of the contract in currency, which default tolerances are a fraction of
 * @param restrike the payoff at another strike, in the unit of the contract's own and with the units held; only
 *     contracts with a {@link PayoffContract#strikeUnit} use it
 * @param rolledPast the payments, all constants, that a scenario's roll in time has passed
 */
public record ResolvedContract(
        Payoff payoff,
        List<Underlying> assets,
        double units,
        double scale,
        DoubleFunction<Payoff> restrike,
        ContractProgress progress,
        List<Payment> rolledPast) {

    /** A contract that no roll in time has passed a payment of. */
    public static ResolvedContract of(
            double units,
            double scale,
            double strike,
            DoubleFunction<Payoff> payoff,
            List<Underlying> assets,
            ContractProgress progress) {
        return new ResolvedContract(payoff.apply(strike), assets, units, scale, payoff, progress, List.of());
    }

    /** The same on a notional amount, which is also its scale. */
    public static ResolvedContract onNotional(
            double notional,
            double strike,
            DoubleFunction<Payoff> payoff,
            List<Underlying> assets,
            ContractProgress progress) {
        return of(notional, notional, strike, payoff, assets, progress);
    }

    /** The same with its payoff changed at every strike. */
    public ResolvedContract withPayoffs(UnaryOperator<Payoff> change) {
        return new ResolvedContract(
                change.apply(payoff),
                assets,
                units,
                scale,
                strike -> change.apply(restrike.apply(strike)),
                progress,
                rolledPast);
    }

    public ResolvedContract withRolledPast(List<Payment> payments) {
        return new ResolvedContract(payoff, assets, units, scale, restrike, progress, payments);
    }
}
