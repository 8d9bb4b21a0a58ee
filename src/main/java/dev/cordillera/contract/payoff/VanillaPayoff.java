package dev.cordillera.contract.payoff;

import dev.cordillera.market.OptionType;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tally;
import dev.cordillera.paths.Timeline;
import java.util.List;

/** An option on {@code forward M(expiry) / M(start)}. The start is 0 unless the strike is yet to be set. */
public record VanillaPayoff(OptionType type, double start, double expiry, double forward, double strike)
        implements PathPayoff {
    @Override
    public Timeline timeline() {
        return Timeline.of(new double[] {start, expiry}, Timeline.Focus.RETURNS);
    }

    /** The control is the price itself. */
    @Override
    public Scoring scoring(double[] observedYears, Expectations expectations) {
        Scoring.Kink kink = strike > 0 ? Scoring.Kink.OPTION : Scoring.Kink.NONE;
        return new Scoring(1, List.of(), kink, () -> new Tally() {
            private final double[] price = Rows.create();

            @Override
            public void reset() {}

            @Override
            public void observe(int observation, AssetPaths[] assets) {
                if (observation == observedYears.length - 1) {
                    Simd.KERNELS.exp(assets[0].logReturn(), price, Rows.SIZE);
                }
            }

            @Override
            public void settle(Outcome outcome) {
                double[] payoff = outcome.payoff();
                Rows.affine(outcome.controls()[0], forward, price, -forward);
                Rows.affine(outcome.moneyness(), type.sign() * forward, price, -type.sign() * strike);
                Rows.clamp(payoff, outcome.moneyness(), 0, Double.POSITIVE_INFINITY);
            }
        });
    }
}
