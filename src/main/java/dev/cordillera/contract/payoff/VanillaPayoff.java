package dev.cordillera.contract.payoff;

import dev.cordillera.market.OptionType;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.Control;
import dev.cordillera.paths.Outcome;
import dev.cordillera.paths.Rows;
import dev.cordillera.paths.Scoring;
import dev.cordillera.paths.Tails;
import dev.cordillera.paths.Tally;
import dev.cordillera.paths.Timeline;
import java.util.List;
import java.util.Optional;

/** An option on {@code forward M(expiry) / M(start)}. The start is 0 unless the strike is yet to be set. */
public record VanillaPayoff(OptionType type, double start, double expiry, double forward, double strike)
        implements LevelPayoff {
    @Override
    public double logForward(int observation, int asset) {
        return reads(observation, asset) ? StrictMath.log(forward) : 0;
    }

    @Override
    public boolean reads(int observation, int asset) {
        return start <= 0 || observation > 0;
    }

    @Override
    public Timeline timeline() {
        return Timeline.of(new double[] {start, expiry}, Timeline.Focus.RETURNS);
    }

    @Override
    public Optional<String> obstacle(Tails tails) {
        return tails.ofRatio(start, expiry)
                .filter(tail -> type == OptionType.CALL && !tail.meanKnown())
                .map(tail -> tail.reason() + "; a put can be priced");
    }

    /** The control is the price itself. Where its tail is heavy there is none, and a call is a put and a forward. */
    @Override
    public Scoring scoring(double[] observedYears, Expectations expectations) {
        Scoring.Kink kink = strike > 0 ? Scoring.Kink.OPTION : Scoring.Kink.NONE;
        boolean heavy = expectations.tails().ofRatio(start, expiry).isPresent();
        double sign = heavy ? -1 : type.sign();
        double parity = heavy && type == OptionType.CALL ? forward - strike : 0;
        return new Scoring(
                heavy ? List.of() : List.of(Control.following(type == OptionType.PUT)),
                List.of(),
                heavy ? kink.reaching(strike) : kink,
                () -> new Tally() {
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
                        if (!heavy) {
                            Rows.affine(outcome.controls()[0], forward, price, -forward);
                        }
                        Rows.affine(outcome.moneyness(), sign * forward, price, -sign * strike);
                        Rows.clamp(payoff, outcome.moneyness(), 0, Double.POSITIVE_INFINITY);
                        Rows.affine(payoff, 1, payoff, parity);
                    }
                });
    }
}
