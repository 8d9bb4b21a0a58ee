package dev.cordillera.contract.mountain;

import dev.cordillera.contract.fixings.ObservedBasket;
import dev.cordillera.payoff.Expression;
import dev.cordillera.payoff.KnownPayoff;
import dev.cordillera.payoff.Payoff;
import java.util.function.DoubleFunction;

/**
 * An Atlas or an Everest: a call on the ranked final performances.
 *
 * @param mean of the final performances that are kept
 */
public record RankedPayoff(RankedCall call, FinalPerformances finals, Expression mean, Performances performances)
        implements BasketPayoff {

    /** The payoff at each strike, for a call whose other terms do not depend on it. */
    static DoubleFunction<Payoff> of(ObservedBasket basket, int averaged, DoubleFunction<RankedCall> call) {
        FinalPerformances finals = FinalPerformances.of(basket, averaged);
        Expression mean = finals.mean(call.apply(0).dropWorst(), call.apply(0).dropBest());
        if (basket.ended()) {
            return strike -> new KnownPayoff(call.apply(strike).pay(mean));
        }
        Performances performances = Performances.of(basket.observed(basket.names()), finals.open());
        return strike -> new RankedPayoff(call.apply(strike), finals, mean, performances);
    }

    @Override
    public Expression amount() {
        return call.pay(mean);
    }

    @Override
    public double settledPart() {
        return finals.fixedPart();
    }
}
