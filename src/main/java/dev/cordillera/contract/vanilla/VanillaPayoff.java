package dev.cordillera.contract.vanilla;

import dev.cordillera.contract.payoff.Expectations;
import dev.cordillera.contract.payoff.LevelPayoff;
import dev.cordillera.market.OptionType;
import dev.cordillera.math.simd.Simd;
import dev.cordillera.paths.AssetPaths;
import dev.cordillera.paths.BlockOutcome;
import dev.cordillera.paths.ControlVariateKind;
import dev.cordillera.paths.PathRows;
import dev.cordillera.paths.PayoffAccumulator;
import dev.cordillera.paths.PreparedPayoff;
import dev.cordillera.paths.TailDiagnostics;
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
        return Timeline.of(new double[] {start, expiry}, Timeline.PathFeature.RETURNS);
    }

    @Override
    public Optional<String> obstacle(TailDiagnostics tails) {
        return tails.ofRatio(start, expiry)
                .filter(tail -> type == OptionType.CALL && !tail.meanKnown())
                .map(tail -> tail.reason() + "; a put can be priced");
    }

    /** The control is the price itself. Where its tail is heavy there is none, and a call is a put and a forward. */
    @Override
    public PreparedPayoff prepare(double[] observedYears, Expectations expectations) {
        PreparedPayoff.PayoffKink kink = strike > 0 ? PreparedPayoff.PayoffKink.OPTION : PreparedPayoff.PayoffKink.NONE;
        boolean heavy = expectations.tails().ofRatio(start, expiry).isPresent();
        double sign = heavy ? -1 : type.sign();
        double parity = heavy && type == OptionType.CALL ? forward - strike : 0;
        return new PreparedPayoff(
                heavy ? List.of() : List.of(ControlVariateKind.following(type == OptionType.PUT)),
                List.of(),
                heavy ? kink.reaching(strike) : kink,
                () -> new PayoffAccumulator() {
                    private final double[] price = PathRows.create();

                    @Override
                    public void reset() {}

                    @Override
                    public void observe(int observation, AssetPaths[] assets) {
                        if (observation == observedYears.length - 1) {
                            Simd.KERNELS.exp(assets[0].logReturn(), price, PathRows.SIZE);
                        }
                    }

                    @Override
                    public void settle(BlockOutcome outcome) {
                        double[] payoff = outcome.payoff();
                        if (!heavy) {
                            PathRows.affine(outcome.controls()[0], forward, price, -forward);
                        }
                        PathRows.affine(outcome.moneyness(), sign * forward, price, -sign * strike);
                        PathRows.clamp(payoff, outcome.moneyness(), 0, Double.POSITIVE_INFINITY);
                        PathRows.affine(payoff, 1, payoff, parity);
                    }
                });
    }
}
