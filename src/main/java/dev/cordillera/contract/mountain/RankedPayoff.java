package dev.cordillera.contract.mountain;

import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import java.util.List;
import java.util.OptionalDouble;

/** An Atlas or an Everest: a call on the ranked final performances. */
public record RankedPayoff(RankedCall call, Performances performances) implements BasketPayoff {
    @Override
    public OptionalDouble knownAmount() {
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
    public PreparedPayoff scoring() {
        PreparedPayoff.PayoffKink kink = call.strike() > 0
                ? new PreparedPayoff.PayoffKink(call.participation(), 0)
                : PreparedPayoff.PayoffKink.NONE;
        return new PreparedPayoff(
                List.of(ControlVariateKind.SHARED_TAIL), List.of(), kink, () -> new PayoffAccumulator() {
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
                    public void settle(BlockOutcome outcome) {
                        call.pay(paths.finish(outcome.controls()[0]), outcome);
                    }
                });
    }
}
