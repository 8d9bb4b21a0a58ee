package dev.cordillera.contract;

import dev.cordillera.contract.payoff.CliquetPayoff;
import dev.cordillera.contract.payoff.CliquetRule;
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
    CliquetRule rule(double strike);

    default double ownStrike() {
        return 0;
    }

    @Override
    default Claim resolve(MarketState market, List<String> modelAssets) {
        ObservedAsset observed =
                ObservedAsset.of(this, market, observations(market.axis())).withEveryFixing();
        double[] returns = new double[observed.periodsFixed()];
        Arrays.setAll(returns, i -> observed.level(i + 1) / observed.level(i) - 1);
        DoubleFunction<Payoff> payoff = strike -> {
            CliquetRule rule = rule(strike);
            double past = rule.accumulate(returns);
            return returns.length == observed.periods()
                    ? new KnownPayoff(rule.pay(past))
                    : new CliquetPayoff(rule, past, observed.openPeriods());
        };
        Progress progress = Progress.of(observed.years())
                .withReturn(returns.length == 0 ? null : rule(ownStrike()).accumulate(returns));
        return Claim.onNotional(notional(), ownStrike(), payoff, List.of(observed.asset()), progress);
    }

    @Override
    default double[] resets(TimeAxis axis) {
        return observations(axis);
    }
}
