package dev.cordillera.contract.cliquet;

import dev.cordillera.contract.ContractProgress;
import dev.cordillera.contract.ResolvedContract;
import dev.cordillera.contract.ScheduledContract;
import dev.cordillera.contract.fixings.ObservedAsset;
import dev.cordillera.contract.payoff.KnownPayoff;
import dev.cordillera.contract.payoff.Payoff;
import dev.cordillera.market.MarketState;
import dev.cordillera.market.TimeAxis;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** A contract on the simple returns R of one asset's periods. It pays notional times an amount. */
public sealed interface CliquetContract extends ScheduledContract
        permits Cliquet, ReverseCliquet, SwingCliquet, Napoleon {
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
        double[] returns = new double[observed.periodsFixed()];
        Arrays.setAll(returns, i -> observed.level(i + 1) / observed.level(i) - 1);
        DoubleFunction<Payoff> payoff = strike -> {
            CliquetFormula rule = formula(strike);
            double past = rule.accumulate(returns);
            return returns.length == observed.periods()
                    ? new KnownPayoff(rule.pay(past))
                    : new CliquetPayoff(rule, past, observed.openPeriods());
        };
        ContractProgress progress = ContractProgress.of(observed.years())
                .withReturn(returns.length == 0 ? null : formula(ownStrike()).accumulate(returns));
        return ResolvedContract.onNotional(notional(), ownStrike(), payoff, List.of(observed.asset()), progress);
    }

    @Override
    default double[] resets(TimeAxis axis) {
        return observations(axis);
    }
}
