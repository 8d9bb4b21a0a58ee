package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.ReturnContract;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import java.util.List;

/** A contract on the simple returns R of one asset's periods. It pays notional times an amount. */
public sealed interface CliquetContract extends ReturnContract permits Cliquet, ReverseCliquet, SwingCliquet, Napoleon {
    /** Amount in currency. */
    double notional();

    /** What it pays, with this strike if it has one. */
    CliquetFormula formula(double strike);

    default double ownStrike() {
        return 0;
    }

    @Override
    default ResolvedContract resolve(MarketState market, List<String> modelAssets) {
        ObservedAsset observed =
                ObservedAsset.of(this, market, observations(market.axis())).withEveryFixing();
        ContractProgress progress = ContractProgress.of(observed.years())
                .withReturn(
                        observed.periodsFixed() == 0
                                ? null
                                : CliquetPayoff.past(formula(ownStrike()), observed)
                                        .value());
        return ResolvedContract.onNotional(
                notional(),
                ownStrike(),
                strike -> CliquetPayoff.of(formula(strike), observed),
                List.of(observed.asset()),
                progress);
    }

    @Override
    default double[] resets(TimeAxis axis) {
        return observations(axis);
    }
}
