package dev.cordillera.contract.payoff;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Control;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tally;
import java.util.List;
import java.util.OptionalDouble;

/** An Atlas or an Everest: a call on the ranked final performances. */
public record RankedPayoff(RankedCall call, Performances performances) implements BasketPayoff {
    @Override
    public OptionalDouble known() {
        return call.participation() == 0 ? OptionalDouble.of(call.coupon()) : OptionalDouble.empty();
    }

    /** The sum of the best performances is that of all, less that of the worst. */
    @Override
    public Growth growth() {
        if (call.dropBest() > 0) {
            return Growth.withoutParity(call.dropBest() + 1);
        }
        int kept = performances.assets() - call.dropWorst();
        return new Growth(1, call.participation() * performances.assets() / kept, kept + 1);
    }

    @Override
    public Scoring scoring() {
        Scoring.Kink kink = call.strike() > 0 ? new Scoring.Kink(call.participation(), 0) : Scoring.Kink.NONE;
        return new Scoring(List.of(Control.SHARED_TAIL), List.of(), kink, () -> new Tally() {
            private final LogPerformances paths = new LogPerformances(performances);

            @Override
            public void reset() {
                paths.reset();
            }

            @Override
            public void observe(int observation, AssetPaths[] assets) {
                paths.advance(observation, assets);
            }

            @Override
            public void settle(Outcome outcome) {
                call.pay(paths.finish(outcome.controls()[0]), outcome);
            }
        });
    }
}
